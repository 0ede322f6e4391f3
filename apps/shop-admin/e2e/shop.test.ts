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
