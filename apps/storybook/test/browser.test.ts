import { launchBrowser, serveFolder } from '@mocksmith/e2e-support'
import { mockArgs } from '@mocksmith/storybook'
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest'
import { Order } from '../src/order'

let browser, site, page, errors

beforeAll(async () => {
  site = await serveFolder(new URL('../storybook-static', import.meta.url))
  browser = await launchBrowser()
})

afterAll(() => Promise.all([browser?.close(), site?.close()]))

beforeEach(async () => {
  errors = []
  page = await browser.newPage({ viewport: { width: 1360, height: 1000 }, timezoneId: 'UTC' })
  page.on('pageerror', (error) => errors.push(error.message))
  await page.route(
    (url) => url.origin !== site.url,
    (route) => route.abort(),
  )
})

afterEach(async ({ task }) => {
  const folder = process.env.SCREENSHOTS
  if (folder) await page.screenshot({ path: `${folder}/storybook ${task.name}.png` })
  await page.close()
  expect(errors).toEqual([])
})

const story = (selector) =>
  page.frameLocator('#storybook-preview-iframe').locator(`#storybook-root ${selector}`)
const textOf = (selector) => story(selector).first().textContent()
const control = (name) => page.locator(`[id$="-${name}"]:is(input, select, textarea)`)

async function open(id) {
  await page.goto(`${site.url}/?path=/story/order-card-${id}`)
  await story('article').first().waitFor()
}

test('a story shows the args that Node makes, in the card and in Controls', async () => {
  const { orderNumber, customer, status, items } = mockArgs(Order)
  await open('from-args--default')
  expect(await textOf('address')).toBe(customer.name + customer.email)
  expect(await story('tbody tr').count()).toBe(items.length)
  expect(await control('orderNumber').inputValue()).toBe(orderNumber)
  expect(await control('status').inputValue()).toBe(status)
  await page.getByText('Where the order stands.').waitFor()
})

test.each(['from-args--default', 'from-a-loader--default'])('the avatar of %s loads', async (id) => {
  await open(id)
  await expect.poll(() => story('img').evaluate((img) => img.naturalWidth)).toBeGreaterThan(0)
})

test('editing a control changes the story', async () => {
  await open('from-args--shipped-gift')
  await control('status').selectOption('cancelled')
  await expect.poll(() => textOf('[data-status]')).toBe('cancelled')
  await control('discountPercent').fill('25')
  await expect.poll(() => textOf('.discount')).toContain('25%')
  await control('orderNumber').fill('<b>1</b>')
  await expect.poll(() => textOf('h2')).toBe('<b>1</b>')
})

test('the date control gives the component a Date, also after a reload', async () => {
  await open('from-args--default')
  await control('placedAt-date').fill('2031-03-04')
  await expect.poll(() => textOf('time')).toBe('Mar 4, 2031')
  await page.waitForURL(/args=placedAt/)
  await page.reload()
  await expect.poll(() => textOf('time')).toBe('Mar 4, 2031')
})

test('an edit inside a list survives in the URL', async () => {
  await open('from-args--bulk&args=items[1].quantity:2')
  expect(await story('.quantity').allTextContents()).toEqual(['× 9', '× 2', '× 9', '× 9', '× 9'])
})

test('a control wins over a loader, and the rest stays', async () => {
  await open('from-a-loader--cancelled')
  const customer = await textOf('address')
  expect(await textOf('[data-status]')).toBe('cancelled')
  await control('status').selectOption('paid')
  await expect.poll(() => textOf('[data-status]')).toBe('paid')
  await page.locator('button[id$="-orderNumber"]').click()
  await control('orderNumber').fill('ORD-EDITED')
  await expect.poll(() => textOf('h2')).toBe('ORD-EDITED')
  expect(await textOf('address')).toBe(customer)
})

test('a loaded story is the same whichever story came first', async () => {
  await open('from-a-loader--single-item')
  const direct = await textOf('article')
  await open('from-a-loader--default')
  expect(await textOf('article')).not.toBe(direct)
  await page.getByRole('link', { name: 'Single Item' }).click()
  await expect.poll(() => textOf('article')).toBe(direct)
})

test('the gallery has a card for each case', async () => {
  await open('cases--gallery')
  const names = await story('figcaption').allTextContents()
  expect(names).toEqual(expect.arrayContaining(['status: shipped', 'items: fewest']))
  expect(await story('article').count()).toBe(names.length)
})
