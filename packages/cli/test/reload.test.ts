import { renameSync } from 'node:fs'
import { expect, test } from 'vitest'
import { createProject } from './support'

const note = (fields: string) =>
  `import { z } from 'zod'\nexport const Note = z.object({ id: z.int(), ${fields} }).meta({ id: 'Note' })`
const createNotes = () =>
  createProject({
    'package.json': '{ "type": "module" }',
    'schemas.ts': `export * from './note.js'`,
    'note.js': note('text: z.string()'),
  })

test('follows an edit of an imported file, and keeps the last good version through broken ones', async () => {
  const project = createNotes()
  const server = await project.serve('schemas.ts')
  const first = () => server.get('/notes/1')

  // As an editor saves: another file takes the place of the old one.
  project.write('saved', note("text: z.literal('second')"))
  renameSync(project.path('saved'), project.path('note.js'))
  await expect.poll(first).toEqual({ id: 1, text: 'second' })

  project.write('note.js', 'export const = ')
  await expect
    .poll(() => server.output.stderr)
    .toMatch(/note\.js:1:14 has a syntax error.*last good version/s)
  project.write('note.js', `import { text } from './new/text'\n${note('text: z.literal(text)')}`)
  await expect.poll(() => server.output.stderr).toContain('Cannot find "./new/text"')
  expect(await first()).toEqual({ id: 1, text: 'second' })

  project.write('new/text.ts', `export const text = 'third'`)
  await expect.poll(first).toEqual({ id: 1, text: 'third' })
})

test('keeps written rows while they fit', async () => {
  const project = createNotes()
  const server = await project.serve('schemas.ts')
  await server.send('PATCH', '/notes/1', { text: 'mine' })
  project.write('note.js', note('text: z.string(), done: z.literal(true)'))
  await expect.poll(() => server.get('/notes/1')).toEqual({ id: 1, text: 'mine', done: true })
  project.write('note.js', note('text: z.literal(5)'))
  await expect.poll(() => server.get('/notes/1')).toEqual({ id: 1, text: 5 })
})

test('with a state file, loses no write that is under way, and refuses an edit that the rows do not fit', async () => {
  const project = createNotes()
  const server = await project.serve('schemas.ts --state state.json --delay 50-150')
  await server.send('DELETE', '/notes/1')
  project.write('note.js', note('text: z.string(), done: z.literal(true)'))
  const written: unknown[] = []
  const writer = async () => {
    while (!server.output.stderr.includes('Reloaded'))
      written.push((await (await server.send('POST', '/notes', { text: 'mine' })).json()).id)
  }
  await Promise.all([writer(), writer(), writer()])
  expect(await server.get('/notes?text=mine')).toEqual(
    written.toSorted((a, b) => Number(a) - Number(b)).map((id) => ({ id, text: 'mine', done: true })),
  )

  const saved = project.read('state.json')
  project.write('note.js', note('text: z.number()'))
  await expect.poll(() => server.output.stderr).toMatch(/Cannot use the state file.*last good version/s)
  expect(project.read('state.json')).toBe(saved)
  expect((await server.send('POST', '/notes', { text: 'still text' })).status).toBe(201)

  renameSync(project.path('state.json'), project.path('old.json'))
  await expect.poll(() => server.get('/notes/1')).toEqual({ id: 1, text: expect.any(Number) })
})
