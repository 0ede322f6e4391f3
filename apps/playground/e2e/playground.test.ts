import { launchBrowser, serveFolder } from '@mocksmith/e2e-support'
import { readFile } from 'node:fs/promises'
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest'

let browser, site, page, complaints

beforeAll(async () => {
  site = await serveFolder(new URL('../dist', import.meta.url))
  browser = await launchBrowser()
})
afterAll(() => Promise.all([browser?.close(), site?.close()]))

beforeEach(async () => {
  page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] })
  complaints = []
  page.on('pageerror', (error) => complaints.push(error.message))
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()))
  page.on(
    'request',
    (request) =>
      /^http/.test(request.url()) && !request.url().startsWith(site.url) && complaints.push(request.url()),
  )
  await page.goto(site.url)
  await settled()
})
afterEach(async () => {
  await page.close()
  expect(complaints).toEqual([])
})

const settled = () => page.locator('[aria-busy=false]').waitFor()
const shown = () =>
  settled()
    .then(() => page.locator('.json').textContent())
    .then(JSON.parse)
const alert = () => settled().then(() => page.getByRole('alert').innerText())
const type = (name, text) => page.getByRole('textbox', { name }).fill(text)
const click = (name) => page.getByRole('button', { name }).click()

async function write(schema, overrides = '// none') {
  await type('Overrides', overrides)
  await type('Schema', schema)
}

test('an edit changes that field alone, and Reset undoes it', async () => {
  const before = await shown()
  expect(before).toMatchObject({ status: 'shipped', items: [{ quantity: 3 }, {}] })
  await type('Overrides', "{ status: 'paid', items: [{ quantity: 3 }, {}] }")
  expect(await shown()).toEqual({ ...before, status: 'paid' })
  await click('Reset overrides')
  expect(await shown()).toEqual(before)
})

test('seed, locale, side, count and table', async () => {
  const first = await shown()
  const sample = await page.locator('.presets').innerText()
  await click('Next seed')
  expect(await shown()).not.toEqual(first)
  expect(await page.locator('.presets').innerText()).not.toBe(sample)
  await type('Seed', '1')
  expect(await shown()).toEqual(first)
  await page.getByLabel('Locale').selectOption('ja')
  expect((await shown()).customer.name).toMatch(/\P{ASCII}/u)
  await page.getByLabel('Input').check()
  expect((await shown()).createdAt).toMatch(/^\d{4}-\d\d-\d\d$/)
  await page.getByLabel('Count').fill('5')
  const rows = await shown()
  await page.getByLabel('Table').check()
  expect(await page.locator('tbody td:first-of-type').allInnerTexts()).toEqual(rows.map((row) => row.id))
  expect(await page.getByRole('columnheader').allInnerTexts()).toContain('customer.email')
})

test('the realistic switch lets a status decide a date', async () => {
  await write(
    "z.object({ state: z.enum(['open', 'closed']), closedAt: z.iso.date().nullable() })",
    "{ state: 'open' }",
  )
  expect((await shown()).closedAt).not.toBeNull()
  await page.getByRole('switch', { name: 'Realistic' }).check()
  await page.getByText('realistic: true').waitFor()
  expect(await shown()).toEqual({ state: 'open', closedAt: null })
})

test('named and invalid cases', async () => {
  await write("z.object({ size: z.enum(['s', 'm']) })")
  await page.getByRole('tab', { name: 'Named cases' }).click()
  await page.getByText('size: m').click()
  expect(await shown()).toEqual({ size: 'm' })
  await page.getByRole('tab', { name: 'Invalid cases' }).click()
  await page.getByText('size: missing').click()
  expect(await shown()).toEqual({})
})

test('a preset keeps its edits', async () => {
  await type('Overrides', "{ id: 'ORD-00001' }")
  await click(/^Sign-up form/)
  expect((await shown()).firstName).toBe('Ada')
  await click(/^Order/)
  expect((await shown()).id).toBe('ORD-00001')
})

test('a mistake shows beside the last good result', async () => {
  const good = await shown()
  await type('Overrides', "{ stauts: 'paid' }")
  expect(await alert()).toMatch(/MockError.+"status"/s)
  await type('Schema', 'z.object({')
  expect(await alert()).toContain('The schema does not run')
  expect(await shown()).toEqual(good)
})

test('a loop is ended, and the playground goes on offline', async () => {
  await page.context().setOffline(true)
  const [worker] = page.workers()
  const ended = new Promise((resolve) => worker.on('close', resolve))
  await write('while (true) {}')
  expect(await alert()).toContain('The code was stopped')
  await ended
  await page.getByLabel('Locale').selectOption('de')
  await type('Schema', 'z.literal(typeof document)')
  expect(await shown()).toBe('undefined')
  expect(await page.getByRole('alert').count()).toBe(0)
})

test('a loop that starts after its job is ended too', async () => {
  await write('setTimeout(() => { while (true) {} }); z.literal(1)')
  expect(await shown()).toBe(1)
  await type('Schema', 'z.literal(2)')
  expect(await alert()).toContain('The code was stopped')
  await click('Next seed')
  expect(await shown()).toBe(2)
})

test('code in the URL is ignored', async () => {
  const before = await shown()
  await page.goto(`${site.url}/?schema=z.literal(1)&code=z.literal(1)#z.literal(1)`)
  expect(await shown()).toEqual(before)
})

test('values are text, and are copied and downloaded as JSON', async () => {
  const html = '<img src="data:,"><b>bold</b>'
  await write(
    'z.any()',
    `{ '${html}': '${html}', big: 2n ** 64n, map: new Map([['a', 1]]), set: new Set([1]), at: new Date(0) }`,
  )
  const json = {
    [html]: html,
    big: '18446744073709551616',
    map: { a: 1 },
    set: [1],
    at: '1970-01-01T00:00:00.000Z',
  }
  expect(await shown()).toEqual(json)
  for (const view of ['JSON', 'Table']) {
    await page.getByLabel(view, { exact: true }).check()
    expect(await page.locator('#result :is(img, b)').count()).toBe(0)
    const types = await page
      .locator('[data-type]')
      .evaluateAll((spans) => spans.map((span) => span.dataset.type))
    expect(types).toEqual(['BigInt', 'Map', 'Set', 'Date'])
  }
  await click('Copy')
  await page.getByText('Copied').waitFor()
  expect(JSON.parse(await page.evaluate(() => navigator.clipboard.readText()))).toEqual(json)
  const [download] = await Promise.all([page.waitForEvent('download'), click('Download')])
  expect(JSON.parse(await readFile(await download.path(), 'utf8'))).toEqual(json)
})

test('a long result is cut on screen and whole in the download', async () => {
  await write('z.array(z.int())', 'list(5000)')
  await page.getByText('These are the first 2000 lines').waitFor()
  const [download] = await Promise.all([page.waitForEvent('download'), click('Download')])
  expect(JSON.parse(await readFile(await download.path(), 'utf8'))).toHaveLength(5000)
})

test('the keyboard reaches every control, and no editor traps it', async () => {
  const visited = []
  while (visited.at(-1) !== 'Download' && visited.length < 30) {
    await page.keyboard.press('Tab')
    visited.push(
      await page.evaluate(() => {
        const element = document.activeElement
        return element.ariaLabel ?? (element.labels?.[0] ?? element).innerText.split('\n')[0].trim()
      }),
    )
  }
  const controls = [
    'Seed',
    'Next seed',
    'Count',
    'Locale',
    'Order',
    'Schema',
    'Overrides',
    'Mock',
    'Output',
    'JSON',
    'Copy',
    'Download',
  ]
  expect(visited.filter((name) => controls.includes(name))).toEqual(controls)
  await page.getByRole('tab', { name: 'Mock' }).press('ArrowLeft')
  expect(await page.locator('[aria-selected=true]:focus').innerText()).toBe('Invalid cases')
})

test('follows the colour scheme, and fits a phone', async () => {
  const background = () => page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor)
  const light = await background()
  await page.emulateMedia({ colorScheme: 'dark' })
  expect(await background()).not.toBe(light)
  await page.setViewportSize({ width: 320, height: 640 })
  for (const view of ['JSON', 'Table']) {
    await page.getByLabel(view, { exact: true }).check()
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
  }
})
