import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { createProject } from './support'

const Z = `import { z } from 'zod'\nconst [id, text] = [z.number().int(), z.string()]\n`

/** What `generate` makes of a file that exports an object schema of each shape. */
async function found(shapes: Record<string, string>, zod?: string) {
  const lines = Object.entries(shapes).map(([name, shape]) => `export const ${name} = z.object({ ${shape} })`)
  const { stdout, stderr, code } = await createProject({ 'a.ts': Z + lines.join('\n') }, zod).run(
    'generate a.ts',
  )
  expect(code, stderr).toBe(0)
  const tables = JSON.parse(stdout)
  return { tables, names: Object.keys(tables).sort(), stderr }
}
const column = (rows: Record<string, unknown>[], field: string) => rows.map((row) => row[field])

describe('the schemas of one thing give one table', () => {
  test.each(['zod', 'zod3'])("as Prisma's generators name them, with %s", async (zod) => {
    const { tables, names, stderr } = await found(
      {
        UserSchema: 'id: text, name: text, email: text',
        UserPartialSchema: 'id: text.optional(), name: text.optional(), email: text.optional()',
        UserCreateWithoutPostsInputSchema: 'id: text.optional(), name: text, likes: z.object({})',
        UserSelectSchema: 'id: z.boolean().optional()',
        UserCountOrderByAggregateInputSchema: `id: z.enum(['asc', 'desc']).optional()`,
        UserScalarWhereInputSchema: 'id: z.union([z.object({ equals: text }), text]).optional()',
        UserUpdateManyMutationInputSchema: 'id: z.union([text, z.object({ set: text })]).optional()',
        UserEmailNameCompoundUniqueInputSchema: 'email: text, name: text',
      },
      zod,
    )
    expect([names, Object.keys(tables.users[0])]).toEqual([['users'], ['id', 'name', 'email']])
    expect(stderr).toMatch(/users: UserSchema, \/\/ left out: .*UserPartialSchema/)
  })

  test.each([
    ['userSelectSchema', 'userInsertSchema', 'userUpdateSchema'],
    ['selectUsersSchema', 'insertUsersSchema', 'updateUsersSchema'],
    ['UserModel', 'RelatedUserModel', 'NewUser'],
    ['UserDto', 'CreateUserDto', 'UpdateUserDto'],
    ['UserResponse', 'UserSummary', 'UserPatch'],
    ['user_row', 'user_insert', 'user_update'],
  ])('%s, and not %s or %s', async (whole, ...others) => {
    const { tables, names } = await found({
      [whole]: 'id, name: text, age: id',
      ...Object.fromEntries(others.map((name) => [name, 'id: id.optional(), name: text'])),
      Post: 'id, userId: id',
    })
    expect([names, Object.keys(tables.users[0])]).toEqual([
      ['posts', 'users'],
      ['id', 'name', 'age'],
    ])
    expect(column(tables.users, 'id')).toEqual(expect.arrayContaining(column(tables.posts, 'userId')))
  })
})

test('a thing that is only named like a variant keeps its table', async () => {
  const { names } = await found({
    Survey: 'id, title: text',
    SurveyResponse: 'id, title: text, surveyId: id',
    SurveyResponseCreateInput: 'id, title: text, surveyId: id',
    Product: 'id, name: text, price: id',
    ProductUpdate: 'id, headline: text, body: text',
    PullRequest: 'id, title: text',
    PullRequestPartial: 'id: id.optional(), title: text.optional()',
    AdminProduct: 'id, name: text, price: id',
  })
  expect(names).toEqual([
    'adminProducts',
    'productUpdates',
    'products',
    'pullRequests',
    'surveyResponses',
    'surveys',
  ])
})

test('finds tables with other keys, and those that join others', async () => {
  const { tables, names } = await found({
    Line: 'orderId: id, productId: id',
    Order: 'id, lines: z.array(Line)',
    Product: 'productId: id, name: text',
    User: '_id: text',
    OrderDetail: 'orderId: id, productId: id, quantity: id',
    Follow: 'followerId: text, followingId: text, createdAt: z.date()',
    usersToOrdersSelectSchema: 'user_id: text, order_id: id',
    usersToOrdersInsertSchema: 'user_id: text, order_id: id',
    RemoveLineParams: 'orderId: id, productId: id',
  })
  expect(names).toEqual(['follows', 'orderDetails', 'orders', 'products', 'users', 'usersToOrders'])
  const pairs = tables.orderDetails.map(({ orderId, productId }) => `${orderId} ${productId}`)
  expect(new Set(pairs).size).toBe(10)
  expect(column(tables.products, 'productId')).toEqual(
    expect.arrayContaining(column(tables.orderDetails, 'productId')),
  )
})

test('a guessed table that cannot be made does not hold up the others', async () => {
  const { names, stderr } = await found({
    Post: 'id',
    Tag: 'id',
    PostTag: 'postId: id, tagId: id, seal: z.never()',
  })
  expect([names, stderr]).toEqual([['posts', 'tags'], expect.stringMatching(/left out.*: PostTag\. .*seal/)])
})

test('says what it left out and could not link, in lines that settle it', async () => {
  const shapes = {
    Part: 'id, makerId: id, bins: z.array(z.object({ shelfId: id }))',
    Country: 'name: text, code: text',
  }
  const { stderr } = await found(shapes)
  const lines = stderr.match(/^ {2}\w+: \{ schema.*/gm) ?? []
  expect(lines).toEqual([
    `  countries: { schema: Country, key: 'code' },`,
    `  parts: { schema: Part, refs: { makerId: '…', 'bins[].shelfId': '…' } },`,
  ])
  const schemas = Object.entries(shapes).map(([name, shape]) => `const ${name} = z.object({ ${shape} })`)
  const db = `export const db = mockDb({ ${lines.join('').replaceAll("'…'", 'false')} })`
  const project = createProject({
    'db.ts': [`import { mockDb } from '@mocksmith/backend'`, Z, ...schemas, db].join('\n'),
  })
  expect(await project.run('generate db.ts')).toMatchObject({ code: 0, stderr: '' })
})

describe('a state file of the first release opens, is served and takes a write', () => {
  const fixture = (name: string) => readFileSync(new URL(`fixtures/first-release/${name}`, import.meta.url))
  test.each(['variants.json', 'variants.db.json', 'joins.json', 'other-keys.json', 'roles.json'])(
    '%s',
    async (name) => {
      const project = createProject({
        'a.mjs': fixture(name.replace(/\..*/, '.mjs')),
        'state.json': fixture(name),
      })
      const saved = JSON.parse(project.read('state.json'))
      const tables = Object.entries(saved.tables ?? saved).map(([table, held]) => [table, held.rows ?? held])
      const first = await project.serve('a.mjs --state state.json')
      const [table, rows] = tables[0]
      expect((await first.send('PUT', `/${table}/1`, rows[0])).status).toBe(200)
      await first.stop()
      const second = await project.serve('a.mjs --state state.json')
      for (const [table, rows] of tables) expect(await second.get(`/${table}`)).toEqual(rows)
    },
  )
})
