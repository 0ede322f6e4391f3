import { launchBrowser, serveFolder } from '@mocksmith/e2e-support'
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest'
import { api } from '../src/backend'

// The page builds the same rows, since the seed is the same.
const { db } = api
let browser, site, page, crashes

beforeAll(async () => {
  site = await serveFolder(new URL('../dist', import.meta.url))
  browser = await launchBrowser()
})
afterAll(() => Promise.all([browser?.close(), site?.close()]))

beforeEach(async () => {
  page = await browser.newPage({ locale: 'en-US' })
  page.setDefaultTimeout(60_000)
  crashes = []
  page.on('pageerror', (error) => crashes.push(error.message))
})
afterEach(async () => {
  await page.close()
  expect(crashes).toEqual([])
})

const open = (path) => page.goto(`${site.url}/#${path}`)
const click = (role, name) => page.getByRole(role, { name }).first().click()
const column = (source) => page.locator(`tbody td.column-${source}`).allInnerTexts()
const shown = () => expect.poll(() => column('orderNumber'))
const numbersOf = (orders) => orders.map(({ orderNumber }) => orderNumber)
const newestFirst = (orders) => orders.toSorted((a, b) => Date.parse(b.createdAt) - Date.parse(a.createdAt))

test('orders are paged, sorted and filtered', async () => {
  const orders = db.orders.all()
  await open('/orders')
  await shown().toEqual(numbersOf(newestFirst(orders).slice(0, 10)))
  await click('button', 'Go to page 2')
  await shown().toEqual(numbersOf(newestFirst(orders).slice(10, 20)))

  await page.locator('thead').getByText('Total').click()
  const cheapestFirst = orders.toSorted((a, b) => a.total - b.total)
  await shown().toEqual(numbersOf(cheapestFirst.slice(0, 10)))

  await click('combobox', 'Status')
  await click('option', 'shipped')
  const shipped = cheapestFirst.filter(({ status }) => status === 'shipped')
  await shown().toEqual(numbersOf(shipped.slice(0, 10)))
  await page.getByText(`of ${shipped.length}`).waitFor()

  await page.getByPlaceholder('Search').fill(shipped.at(-1).orderNumber.toLowerCase())
  await shown().toEqual(numbersOf(shipped.slice(-1)))
})

test("an order leads to its customer, and to all of that customer's orders", async () => {
  const [{ customerId }] = newestFirst(db.orders.all())
  const { name, email } = db.customers.get(customerId)
  await open('/orders')
  await click('link', name)
  await expect.poll(() => page.getByLabel('Email').inputValue()).toBe(email)
  await shown().toEqual(numbersOf(newestFirst(db.orders.find({ customerId })).slice(0, 25)))
})

test('a bad value is shown at its field, and a good one lasts', async () => {
  const [{ customerId }] = newestFirst(db.orders.all())
  await open(`/customers/${customerId}`)
  const email = page.getByLabel('Email')
  await expect.poll(() => email.inputValue()).toContain('@')
  await email.fill('not an address')
  await click('button', 'Save')
  await page.locator('.ra-input-email').getByText('Invalid email address').waitFor()

  await email.fill('ada@example.com')
  await page.getByLabel('Name').fill('Ada Example')
  await click('button', 'Save')
  await page.getByText('Element updated').waitFor()
  await click('menuitem', 'Orders')
  await click('button', 'Refresh')
  await page.locator('tbody tr').first().getByRole('link', { name: 'Ada Example' }).waitFor()
  const stored = await page.evaluate(async (id) => (await fetch(`/api/customers/${id}`)).json(), customerId)
  expect(stored).toMatchObject({ name: 'Ada Example', email: 'ada@example.com' })
})

test('deleting a customer deletes their orders', async () => {
  const left = db.orders.find(({ customerId }) => customerId !== 1)
  expect(left.length).toBeLessThan(200)
  await open('/customers/1')
  await click('button', 'Delete')
  await click('button', 'Confirm')
  await page.getByText('of 59').waitFor()
  await click('menuitem', 'Orders')
  await page.getByText(`of ${left.length}`).waitFor()
  await shown().toEqual(numbersOf(newestFirst(left).slice(0, 10)))
})

const dollars = (amount) => amount.toLocaleString('en-US', { style: 'currency', currency: 'USD' })
const fetched = (path) => page.evaluate(async (url) => (await fetch(url)).json(), `/api${path}`)
const LISTS = ['orders', 'customers', 'products', 'reviews']

test('a review is written for a product of an order, once', async () => {
  const isNew = ({ customerId, items }) =>
    db.reviews.find({ customerId, productId: items[0].productId }).length === 0
  const { orderNumber, customer, items } = db.orders.find({ status: 'delivered' }).find(isNew)
  const write = async () => {
    await click('link', 'Create')
    await page.getByRole('combobox', { name: 'Order' }).fill(orderNumber)
    await click('option', orderNumber)
    await click('combobox', 'Product')
    await click('option', items[0].name)
    await click('combobox', 'Rating')
    await click('option', /^★★★★$/)
    await page.getByLabel('Comment').fill('Just the thing.')
    await click('button', 'Save')
  }
  await open('/reviews')
  await write()
  await expect
    .poll(() => page.locator('tbody tr').first().locator('td').allInnerTexts())
    .toEqual([expect.any(String), items[0].name, customer.name, '★★★★', 'Just the thing.'])
  await write()
  await page.getByText('has reviewed this product already').waitFor()
})

test('an opened order has its total, and a link to its customer', async () => {
  const { customer, total } = db.orders.get(7)
  await open('/orders/7')
  await expect
    .poll(() => page.locator('form').innerText())
    .toMatch(new RegExp(`Total\\s+\\${dollars(total)}`))
  await click('link', customer.name)
  await expect.poll(() => page.getByLabel('Name').inputValue()).toBe(customer.name)
})

test('a search finds the names on screen, also after one has changed', async () => {
  const { customerId, product } = db.reviews.get(1)
  await open(`/customers/${customerId}`)
  await expect.poll(() => page.getByLabel('Name').inputValue()).not.toBe('')
  await page.getByLabel('Name').fill('Zed Quux')
  await click('button', 'Save')
  await page.getByText('Element updated').waitFor()
  for (const [list, text, rows] of [
    ['Orders', 'zed quux', db.orders.find({ customerId })],
    ['Reviews', 'zed quux', db.reviews.find({ customerId })],
    ['Reviews', product.name, db.reviews.find({ productId: product.id })],
  ]) {
    await click('menuitem', list)
    await page.locator('#react-admin-title').getByText(list).waitFor()
    await page.getByPlaceholder('Search').fill(text)
    await page.getByText(new RegExp(` of ${rows.length}$`)).waitFor()
  }
})

test.each(LISTS)('a row of the %s opens by keyboard', async (list) => {
  await open(`/${list}`)
  await page.locator('tbody a').first().waitFor()
  await page.getByPlaceholder('Search').focus()
  const isInRow = () => page.evaluate(() => document.activeElement.closest('tbody') !== null)
  for (let presses = 0; presses < 20 && !(await isInRow()); presses++) await page.keyboard.press('Tab')
  await page.keyboard.press('Enter')
  await page.getByRole('button', { name: 'Save' }).waitFor()
  expect(page.url()).toMatch(new RegExp(`#/${list}/\\d+$`))
})

test('every page fits a phone', async () => {
  await page.setViewportSize({ width: 360, height: 720 })
  for (const path of [...LISTS, 'orders/1', 'customers/1']) {
    await open(`/${path}`)
    await page.reload()
    await page.locator('tbody tr:last-child a').last().waitFor()
    await page.waitForLoadState('networkidle')
    const edges = await page.evaluate(() => [
      document.documentElement.scrollWidth,
      document.querySelector('table').getBoundingClientRect().right,
    ])
    expect(Math.max(...edges), path).toBeLessThanOrEqual(360)
  }
})

test('a delete says what goes with it, and that is what goes', async () => {
  const warning = () => expect.poll(() => page.getByRole('dialog').innerText())
  const count = (rows, noun) => `${rows.length} ${noun}${rows.length === 1 ? '' : 's'}`
  const { customerId } = db.reviews.get(1)
  await open(`/customers/${customerId}`)
  await click('button', 'Delete')
  const theirs = [
    count(db.orders.find({ customerId }), 'order'),
    count(db.reviews.find({ customerId }), 'review'),
  ]
  await warning().toContain(`This also deletes ${theirs.join(' and ')}.`)
  await click('button', 'Cancel')

  const having = db.orders.find(({ items }) => items.some(({ productId }) => productId === 1))
  const [emptied, shortened] = [
    having.filter(({ items }) => items.length === 1),
    having.filter(({ items }) => items.length > 1),
  ]
  await open('/products/1')
  await page.getByLabel('SKU').waitFor()
  await click('button', 'Delete')
  const gone = `${count(emptied, 'order')} and ${count(db.reviews.find({ productId: 1 }), 'review')}`
  await warning().toContain(`This also deletes ${gone}. It is taken out of ${count(shortened, 'order')}.`)
  await click('button', 'Confirm')
  await page.getByText('of 23').waitFor()
  expect(await fetched('/orders')).toHaveLength(200 - emptied.length)
})

test.each(['customers', 'products'])('the pictures of the %s load', async (list) => {
  await open(`/${list}`)
  const widths = () =>
    page.locator('tbody img').evaluateAll((images) => images.map((image) => image.naturalWidth > 0))
  await expect.poll(widths).toEqual(Array(10).fill(true))
})

test('the data could be true', async () => {
  await open('/orders')
  await page.locator('tbody a').first().waitFor()
  const orders = await fetched('/orders?_sort=createdAt&_expand=customer')
  expect(numbersOf(orders)).toEqual(numbersOf(orders).toSorted())
  for (const { customerId, createdAt } of orders)
    expect(db.customers.get(customerId).createdAt <= createdAt).toBe(true)
  for (const { customerId, productId, comment, createdAt } of await fetched('/reviews')) {
    const isPurchase = (order) =>
      order.customerId === customerId &&
      order.status === 'delivered' &&
      order.createdAt <= createdAt &&
      order.items.some((item) => item.productId === productId)
    expect(orders.some(isPurchase)).toBe(true)
    // The shop sells jeans and coffee too.
    expect(comment).not.toMatch(/stopped working|battery|set-?up|instructions/i)
  }
})
