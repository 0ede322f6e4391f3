import { parse } from 'csv-parse/sync'
import { describe, expect, test } from 'vitest'
import { createProject, SHOP } from './support'

const FORMULAS = ['=1+1', '+SUM(A1)', '-1+2', '@cmd', '\t=1', '\r=1', ' =1', '＝1', '+1+cmd|x', '+1-2']
const HARMLESS = [
  '-5',
  '+1.5e3',
  '+1 (555) 010-0199',
  '+44 20 7946 0958',
  'a=b',
  'say "hi", twice',
  'two\r\nlines',
  'back\\slash',
  '日本語 😀',
  '',
]

const SCHEMAS = `
  import { defineFactory } from '@mocksmith/core'
  import { z } from 'zod'
  const texts = ${JSON.stringify([...FORMULAS, ...HARMLESS])}
  export const notes = defineFactory(z.object({ '=text': z.string() }), { defaults: { '=text': ({ index }) => texts[index] } })
  export const Payment = z.discriminatedUnion('method', [
    z.object({ method: z.literal('card'), card: z.object({ last4: z.literal('4242'), owner: z.object({ name: z.literal('Ann') }) }) }),
    z.object({ method: z.literal('cash'), card: z.literal('none'), change: z.literal(-2) }),
  ])
  export const Kinds = z.object({
    no: z.literal(false), at: z.date().min(new Date(0)).max(new Date(0)), big: z.literal(-7n), none: z.null(), empty: z.literal(''),
    list: z.tuple([z.object({ a: z.literal(1n) })]), record: z.record(z.string(), z.literal(1)),
  })
  export const Tree = z.object({ name: z.string(), parent: z.lazy(() => Tree).optional() })
  export const Loose = z.object({ userID: z.literal(1) }).passthrough()
  export const Open = z.object({ a: z.literal(1) }).catchall(z.number())
  export const Word = z.literal('word')`

describe.each(['zod', 'zod3'])('with %s', (zod) => {
  const project = createProject({ 'a.ts': SCHEMAS }, zod)
  const csv = (line: string) => project.text(`generate a.ts --format csv ${line}`)

  test('every branch of a union has the same dotted columns, even if the first row is the only one', async () => {
    const header = 'method,card,card.last4,card.owner.name,change'
    expect(new Set((await csv('Payment -n 600')).split('\n'))).toEqual(
      new Set([header, 'card,,4242,Ann,', 'cash,none,,,-2', '']),
    )
    expect(await csv('Payment -n 1 --set method=cash')).toBe(`${header}\ncash,none,,,-2\n`)
  })

  test.each([
    [
      'Kinds -n 1 --set record={"k":1}',
      'no,at,big,none,empty,list,record\nfalse,1970-01-01T00:00:00.000Z,-7,,"","[{""a"":""1""}]","{""k"":1}"\n',
    ],
    ['Tree -n 0', 'name,parent\n'],
    ['Loose -n 1 --set extraKey=2 --case snake', 'user_id,extra_key\n1,2\n'],
    ['Open -n 1 --set b=2', 'a,*\n1,"{""b"":2}"\n'],
    ['Word -n 1', 'value\nword\n'],
  ])('%s', async (line, expected) => {
    expect(await csv(line)).toBe(expected)
  })
})

test('text stays text in a spreadsheet, unless a flag turns that off', async () => {
  const project = createProject({ 'a.ts': SCHEMAS })
  const cells = async (flag = '') =>
    parse(
      await project.text(`generate a.ts notes -n ${FORMULAS.length + HARMLESS.length} -f csv ${flag}`),
    ).flat()
  expect(await cells()).toEqual([...['=text', ...FORMULAS].map((text) => `'${text}`), ...HARMLESS])
  expect(await cells('--no-escape-formulas')).toEqual(['=text', ...FORMULAS, ...HARMLESS])
})

test('several tables go to a folder, whose other files stay', async () => {
  const project = createProject({ 'schemas.ts': SHOP, 'out/README': 'mine' })
  await project.text('generate schemas.ts --format csv -o out')
  await project.text('generate schemas.ts --format ndjson -o new/folder')
  expect(project.list('out')).toEqual(['README', 'orders.csv', 'products.csv', 'users.csv'])
  const users = project
    .read('new/folder/users.ndjson')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
  expect(parse(project.read('out/users.csv'), { columns: true })).toMatchObject(
    users.map(({ name, address }) => ({ name, 'address.city': address.city })),
  )
})
