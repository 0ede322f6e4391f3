import { launchBrowser, serveFolder } from '@mocksmith/e2e-support'
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest'

let browser, site, page, complaints

beforeAll(async () => {
  site = await serveFolder(new URL('../dist', import.meta.url))
  browser = await launchBrowser()
})
afterAll(() => Promise.all([browser?.close(), site?.close()]))

beforeEach(async () => {
  page = await browser.newPage()
  complaints = []
  page.on('pageerror', (error) => complaints.push(error.message))
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()))
  // With the clock stopped, a load lasts until a test ends it.
  await page.clock.install({ time: 0 })
  await page.clock.pauseAt(3_600_000)
  await page.goto(site.url)
})
afterEach(async () => {
  await page.close()
  expect(complaints).toEqual([])
})

const rows = () => page.locator('tbody tr').allInnerTexts()
const click = (name) => page.getByRole('button', { name }).first().click()

async function finishLoading() {
  await page.getByText('Loading orders…').waitFor()
  await page.clock.runFor(600)
}

test('loads orders, and others on reload', async () => {
  await finishLoading()
  const first = await rows()
  expect(new Set(first).size).toBe(8)
  for (const row of first) expect(row).toMatch(/ORD-\d{5}.+@.+\$\d/s)
  await click('Reload')
  await finishLoading()
  expect(await rows()).toHaveLength(8)
  expect(await rows()).not.toEqual(first)
})

test('shows an outage, and recovers', async () => {
  await page.getByLabel('Simulate an outage').check()
  await finishLoading()
  expect(await page.getByRole('alert').innerText()).toContain('not responding')
  expect(await rows()).toEqual([])
  await page.getByLabel('Simulate an outage').uncheck()
  await finishLoading()
  expect(await rows()).toHaveLength(8)
})

test('saves a valid edit to that order alone', async () => {
  await finishLoading()
  const before = await rows()
  await click(/^Edit/)
  await page.getByLabel('Name').fill('')
  expect(await page.getByRole('alert').innerText()).toBe('Enter a name.')
  await page.getByLabel('Name').fill('<b>Ada</b>')
  await page.getByLabel('Status').selectOption('cancelled')
  await click('Save')
  const [edited, ...others] = await rows()
  expect(edited).toMatch(/<b>Ada<\/b>.+cancelled/s)
  expect(others).toEqual(before.slice(1))
})

test('drops a cancelled edit', async () => {
  await finishLoading()
  const before = await rows()
  await click(/^Edit/)
  await page.getByLabel('Name').fill('Ada')
  await click('Cancel')
  await page.locator('dialog').waitFor({ state: 'detached' })
  expect(await rows()).toEqual(before)
})

test('every customer has a picture that loads', async () => {
  await finishLoading()
  const loaded = () =>
    page.locator('tbody img').evaluateAll((all) => all.filter((img) => img.naturalWidth).length)
  await expect.poll(loaded).toBe(8)
})
