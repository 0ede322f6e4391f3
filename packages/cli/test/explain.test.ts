import { expect, test } from 'vitest'
import { createProject } from './support'

const project = createProject({
  'schemas.ts': `
import { defineFactory } from '@mocksmith/core'
import { z } from 'zod'
export const Line = z.object({
  email: z.string(),
  quantity: z.number(),
  unitPrice: z.number(),
  total: z.number(),
  role: z.string().default('guest'),
  tags: z.array(z.string()),
  ['odd\\u001b[2Jkey']: z.string(),
})
export const lines = defineFactory(Line, { defaults: { quantity: 7 } })
export const answer = 42
`,
})

test('each field has the value that generate gives it, its source and a cure', async () => {
  const [text, rows] = await Promise.all([
    project.text('explain schemas.ts Line'),
    project.text('generate schemas.ts Line -n 1'),
  ])
  const [{ email, total }] = JSON.parse(rows)
  expect(text).toMatch(/^Line\n {2}subject: /)
  expect(text).toContain(
    `email = "${email}"\n  name: Its key reads as an email.\n  change it: generators: [["email", () => …]]`,
  )
  expect(text).toContain(`total = ${total}\n  relation: It is unitPrice * quantity.`)
  expect(text).toContain('role = "guest"\n  default: Its schema has a default.\n  change it: defaults: false')
  expect(text).toContain('generators: [["tags", () => […]]]')
  expect(text).not.toContain('\u001b')
})

test("a factory's sample has its defaults, and a note says so", async () => {
  expect(await project.text('explain schemas.ts lines')).toMatch(/quantity = 7\n[^]*lines is a factory/)
})

test.each([
  ['Lin', /has no export "Lin".*Line/],
  ['answer', /is not a schema or a factory/],
])('the export %s is refused', async (name, message) => {
  expect(await project.run(`explain schemas.ts ${name}`)).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  })
})
