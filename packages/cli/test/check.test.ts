import { expect, test } from 'vitest'
import { createProject, SHOP } from './support'

const project = createProject({
  'good.ts': `${SHOP}\nexport const Free = z.string().refine(async (name) => name !== 'root')`,
  'index.ts': `export * from './good'`,
  'hard.ts': `
    import { defineFactory } from '@mocksmith/core'
    import { z } from 'zod'
    export const Required = z.object({ engine: z.custom((value) => value === process) })
    export const Optional = z.object({ id: z.int(), engine: z.custom((value) => value === globalThis).optional() })
    export const hinted = defineFactory(Optional, { defaults: { engine: undefined } })`,
  'db.ts': `import { mockDb } from '@mocksmith/backend'; import { Optional } from './hard'; export const db = mockDb({ rows: Optional })`,
  'broken.ts': 'export const = 1',
  'none.ts': 'export const limit = 1',
})

test('passes schemas that need no hint, and counts each once', async () => {
  expect(await project.run('check good.ts index.ts none.ts')).toEqual({
    code: 0,
    stdout: '',
    stderr: 'Checked 5 exports. None needs a hint.\n',
  })
})

test('lists each that does with the line to paste, even where a mock would only leave a field out', async () => {
  const { code, stderr } = await project.run('check broken.ts hard.ts db.ts')
  expect(code).toBe(1)
  expect(stderr.match(/^\S+\.ts: \w+$/gm)).toEqual(['hard.ts: Optional', 'hard.ts: Required', 'db.ts: db'])
  expect(stderr).toContain('mock(Optional, { engine: value })')
  expect(stderr).toContain('broken.ts:1:14 has a syntax error')
  expect(stderr).toContain('3 of 4 exports need a hint. 1 file could not be loaded.')
})

test('fails when there is nothing to check', async () => {
  expect(await project.run('check none.ts')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('No Zod schema'),
  })
})
