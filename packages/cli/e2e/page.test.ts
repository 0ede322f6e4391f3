import { launchBrowser } from '@mocksmith/e2e-support'
import { afterAll, expect, test } from 'vitest'
import { createProject, SHOP } from '../test/support'

const MARKUP = '<img src=x onerror="document.title=1"><script>document.title=1</script>'

const project = createProject({
  'schemas.ts': SHOP,
  'api.ts': `
    import { mockApi, mockDb } from '@mocksmith/backend'
    import { z } from 'zod'
    import { User, Order, productSchema } from './schemas'
    const db = mockDb({
      users: { schema: User, count: 10, rows: [{ name: ${JSON.stringify(MARKUP)} }, { name: 'Zuzanna Quill' }] },
      products: productSchema,
      orders: { schema: Order, count: 60, rows: [{ userId: 2 }] },
      pages: { schema: z.object({ id: z.string(), '<b>': z.string(), author: User }), rows: [{ id: 'a/b #?,%', author: { id: 2 } }] },
    })
    export const api = mockApi(db, { base: '/api', list: ({ rows }) => ({ data: rows }) })`,
})
const [server, browser] = await Promise.all([project.serve('api.ts'), launchBrowser()])
afterAll(() => browser.close())

async function open(address: string) {
  const page = await browser.newPage()
  const problems: string[] = []
  page.on('pageerror', ({ message }) => problems.push(message))
  page.on('request', (request) => request.url().startsWith(server.url) || problems.push(request.url()))
  await page.goto(`${server.url}/${address}`)
  const text = (selector: string) => expect.poll(() => page.locator(selector).first().innerText())
  const click = (name: string | RegExp) => page.getByRole('link', { name, exact: true }).first().click()
  return { page, problems, text, click }
}

test('lists the tables, and pages, sorts and searches one', async () => {
  const { page, problems, text, click } = await open('')
  await text('output').toBe('1–25 of 60')
  expect(await page.locator('nav a').allTextContents()).toEqual([
    'orders 60',
    'pages 1',
    'products 10',
    'users 10',
  ])
  await click('Next')
  await text('tbody td').toBe('26')
  await click('id')
  await text('tbody td').toBe('1')
  await click('id')
  await text('tbody td').toBe('60')
  await click('users 10')
  await text('h1').toBe('users')
  await page.getByRole('searchbox').pressSequentially('zuzanna qu', { delay: 30 })
  await text('output').toBe('1–1 of 1')
  expect([await page.getByRole('searchbox').inputValue(), problems]).toEqual(['zuzanna qu', []])
})

test('follows a reference, from inside a list too, and back', async () => {
  const { page, text, click } = await open('#/orders/1')
  await click('2')
  await text('article').toContain('Zuzanna Quill')
  const { data } = await server.get('/api/orders?userId=2')
  await click(`orders (${data.length})`)
  await text('output').toMatch(new RegExp(` of ${data.length}$`))

  const { productId } = data[0].items[0]
  await click(productId)
  await text('h1').toBe(`products / ${productId}`)
  await click(/^orders \(/)
  await text('tbody tr').toContain(productId)
  await page.goBack()
  await text('h1').toBe(`products / ${productId}`)
})

test("shows the user's text as text, in values, names and keys", async () => {
  const { page, problems, text, click } = await open('#/users')
  await text('tbody tr').toContain(MARKUP)
  expect(await page.locator('main img, main script').count()).toBe(0)
  await click('pages 1')
  await text('thead').toContain('<b>')
  await click('a/b #?,%')
  await text('h1').toBe('pages / a/b #?,%')
  await click('users 2')
  await text('h1').toBe('users / 2')
  await page.goto(`${server.url}/#/${encodeURIComponent(MARKUP)}`)
  await text('[role=alert]').toBe(`There is no table "${MARKUP}".`)
  expect([await page.title(), problems]).toEqual(['users · Mocksmith', []])
})
