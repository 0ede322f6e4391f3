import { realpathSync, rmSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { BIN, createProject, NOTES_API } from './support'

const json = (schema: object) => ({ 200: { description: '', content: { 'application/json': { schema } } } })
const Pet = { $ref: '#/components/schemas/Pet' }
const PET = {
  type: 'object',
  required: ['id', 'name', 'age'],
  properties: {
    id: { type: 'integer' },
    name: { type: 'string' },
    age: { type: 'integer', minimum: 3, maximum: 3 },
  },
}
const documentWith = (paths: object = {}) =>
  JSON.stringify({
    openapi: '3.0.3',
    paths: {
      '/': { get: { responses: json({ type: 'string', enum: ['the root'] }) } },
      '/pets': { get: { responses: json({ type: 'array', items: Pet }) } },
      '/pets/{id}': { get: { responses: json(Pet) } },
      ...paths,
    },
    components: { schemas: { Pet: PET } },
  })
const pet = { id: expect.any(Number), name: expect.any(String), age: 3 }

const project = createProject({
  'api.ts': NOTES_API,
  'pets.json': documentWith(),
  'hard.json': documentWith({
    '/odd': {
      get: {
        responses: json({
          required: ['size'],
          properties: { size: { type: 'integer', minimum: 2, maximum: 1 } },
        }),
      },
    },
  }),
  'pet.schema.json': JSON.stringify({ ...PET, $defs: { 'a/b': { const: 1 } } }),
  'raw.ts': `export const Pet = ${JSON.stringify({ $schema: 'http://json-schema.org/draft-07/schema#', ...PET })}`,
  'db.json': '{ "items": [{ "id": 1 }] }',
  'trace.mjs': `import { register } from 'node:module'
    const hooks = 'export function resolve(name, context, next) { if (/^(zod|esbuild)/.test(name)) throw new Error(name); return next(name, context) }'
    register('data:text/javascript,' + encodeURIComponent(hooks))`,
})

describe('generate', () => {
  test.each([
    ['pets.json Pet -n 2 --set name=Rex', Array(2).fill({ ...pet, name: 'Rex' })],
    ['pets.json -n 2', { pets: [pet, pet] }],
    ['pets.json pets -n 1', [pet]],
    ['pet.schema.json -n 2', [pet, pet]],
    ['pet.schema.json a/b -n 1', [1]],
    ['raw.ts -n 1', { pets: [pet] }],
    ['api.ts notes -n 1', [expect.objectContaining({ title: 'Welcome' })]],
  ])('%s', async (line, rows) => {
    expect(await project.json(`generate ${line}`)).toEqual(rows)
  })

  test("writes a contract's tables as SQL, parents first", async () => {
    const sql = await project.text('generate api.ts contract -n 2 --dialect sqlite')
    expect(sql.match(/(?<=INSERT INTO )"\w+"/g)).toEqual(['"folders"', '"notes"'])
  })

  test.each([
    ['pets.json Pett', 'pets.json has no schema "Pett". Did you mean "Pet"?'],
    ['pets.json pets --set name=Rex', 'Name one of its schemas'],
    ['db.json', 'add --state db.json'],
  ])('refuses %s', async (line, cause) => {
    expect(await project.run(`generate ${line}`)).toMatchObject({
      stdout: '',
      stderr: expect.stringContaining(cause),
    })
  })
})

test('check lists the operations that nothing can satisfy', async () => {
  expect(await project.run('check pets.json api.ts pet.schema.json')).toMatchObject({
    code: 0,
    stderr: 'Checked 2 exports. None needs a hint.\nChecked 9 operations. Each can be satisfied.\n',
  })
  expect(await project.run('check hard.json')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(
      /^hard\.json: GET \/odd\n {2}No 200 response is valid at size.*1 of 4 operations/s,
    ),
  })
})

test('explain prints what was worked out for each operation', async () => {
  const lines = (await project.text('explain api.ts')).split('\n').map((line) => line.split(/ {2,}/))
  expect(lines).toContainEqual(['GET /notes', 'list', 'notes', 'id', 'data', 'limit'])
  expect(lines).toContainEqual(['DELETE /notes/:id', 'delete', 'notes', 'id'])
})

test('a document is read with neither Zod nor the bundler', async () => {
  const { code, stderr } = await project.launch(process.execPath, [
    '--import',
    './trace.mjs',
    BIN,
    'generate',
    'pets.json',
  ]).ended
  expect([code, stderr]).toEqual([0, ''])
})

test('serve leaves a contract its own root, takes the flags, and suggests a route', async () => {
  const bare = createProject({ 'pets.json': documentWith() })
  rmSync(bare.path('node_modules'), { recursive: true })
  const server = await bare.serve('pets.json -n 2')
  const visit = await fetch(server.url, { headers: { accept: 'text/html' } })
  expect([
    await server.get('/'),
    await visit.text(),
    await server.get('/pets'),
    await server.get('/pet'),
  ]).toEqual([
    'the root',
    expect.stringContaining('<title>Mocksmith'),
    [pet, pet],
    { message: 'There is no route GET /pet. Did you mean "GET /pets"?' },
  ])
})

test.each([
  [
    '@ts-rest/core',
    `const c = initContract()
    export const pets = c.router({ one: { method: 'GET', path: '/pets/:id', responses: { 200: Pet } } })
    export const routes = c.router({ pets, ping: { method: 'GET', path: '/ping', responses: { 200: z.null() } } }, { pathPrefix: '/v1' })`,
    'initContract',
  ],
  [
    '@orpc/contract',
    `export default { pets: { one: oc.route({ method: 'GET', path: '/v1/pets/{id}' }).output(Pet) } }`,
    'oc',
  ],
  [
    '@hono/zod-openapi',
    `const responses = { 200: { description: '', content: { 'application/json': { schema: Pet } } } }
    export const app = new OpenAPIHono().openapi({ method: 'get', path: '/v1/pets/{id}', responses }, () => { throw new Error('real') })`,
    'OpenAPIHono',
  ],
])('serve takes what %s makes', async (library, code, names) => {
  const own = createProject({
    'a.ts': `import { ${names} } from '${library}'; import { z } from 'zod'
      export const Pet = z.object({ id: z.number().int(), name: z.string(), age: z.literal(3) })\n${code}`,
  })
  own.link(
    `node_modules/${library}`,
    realpathSync(new URL(`../../backend/node_modules/${library}`, import.meta.url)),
  )
  expect(await (await own.serve('a.ts')).get('/v1/pets/4')).toEqual({ ...pet, id: 4 })
})
