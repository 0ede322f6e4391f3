import { launchBrowser, serveFolder } from '@mocksmith/e2e-support'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest'

let browser, site, contexts, errors

beforeAll(async () => {
  site = await serveFolder(new URL('../dist', import.meta.url))
  browser = await launchBrowser()
})
afterAll(() => Promise.all([browser?.close(), site?.close()]))

beforeEach(() => void ([contexts, errors] = [[], []]))
afterEach(async () => {
  await Promise.all(contexts.map((context) => context.close()))
  expect(errors).toEqual([])
})

/** The playground in a browser of its own, as another person would open it. */
async function visit(url = site.url, prepare = () => {}) {
  const context = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'] })
  contexts.push(context)
  await context.addInitScript(prepare)
  const page = await context.newPage()
  page.on('pageerror', (error) => errors.push(error.message))
  await page.goto(url)
  const settled = () => page.locator('[aria-busy=false]').waitFor()
  const editor = (name) => page.getByRole('textbox', { name })
  const click = (name) => page.getByRole('button', { name }).click()
  return {
    page,
    editor,
    click,
    shown: () => settled().then(async () => JSON.parse(await page.locator('.json').textContent())),
    alert: () => settled().then(() => page.getByRole('alert').innerText()),
    marked: async (name) => (await editor(name).locator('.cm-lintRange-error').allTextContents()).join(''),
    async start(schema) {
      await click(/^Blank/)
      await editor('Schema').fill(schema)
    },
    async share() {
      await click('Share')
      await page.getByText('Link copied').waitFor()
      return page.evaluate(() => navigator.clipboard.readText())
    },
  }
}

describe('work', () => {
  test('is there after a reload, with its sheet and settings', async () => {
    const { page, start, editor, shown, click } = await visit()
    await editor('Overrides').fill("{ id: 'ORD-00007' }")
    await start('z.object({ email: z.email() })')
    await click('Next seed')
    const before = await shown()
    await page.reload()
    expect(await shown()).toEqual(before)
    expect(await editor('Schema').innerText()).toBe('z.object({ email: z.email() })')
    await click(/^Order/)
    expect((await shown()).id).toBe('ORD-00007')
  })

  test('starts afresh from storage that cannot be read', async () => {
    const { shown } = await visit(site.url, () => {
      localStorage.setItem('mocksmith-playground/1/draft/Order', '{"schema":7}')
      localStorage.setItem('mocksmith-playground/1/settings', '{')
    })
    expect((await shown()).status).toBe('shipped')
  })

  test('goes on where it cannot be saved, and says so', async () => {
    const { page, start, shown } = await visit(site.url, () => {
      Storage.prototype.setItem = () => {
        throw new DOMException('Full', 'QuotaExceededError')
      }
    })
    await start('z.literal(1)')
    expect(await shown()).toBe(1)
    await page.getByText('did not save').waitFor()
  })
})

describe('a shared link', () => {
  const SCHEMA = "/* Sent */ z.object({ name: z.string(), note: z.literal('é 😀') })"

  async function shared() {
    const author = await visit()
    await author.start(SCHEMA)
    await author.click('Next seed')
    return { mock: await author.shown(), link: await author.share() }
  }

  test('runs nothing until the reader says so, whatever else they do', async () => {
    const { mock, link } = await shared()
    const { page, editor, click, shown } = await visit(link, () => {
      const { postMessage } = Worker.prototype
      window.jobs = []
      Worker.prototype.postMessage = function (job) {
        window.jobs.push(job.schema)
        postMessage.call(this, job)
      }
    })
    await page.clock.install()
    const jobs = () => page.clock.runFor(2000).then(() => page.evaluate(() => window.jobs))
    await page.reload()
    expect(await editor('Schema').innerText()).toBe(SCHEMA)
    await editor('Overrides').fill('{}')
    await page.getByLabel('Count').fill('1')
    expect(await jobs()).toEqual([])

    await click('Run this code')
    expect(await shown()).toEqual(mock)
    expect(await jobs()).toEqual([SCHEMA])
    await page.reload()
    expect(await shown()).toEqual(mock)
  })

  test("that is discarded leaves no trace, and the reader's own work as it was", async () => {
    const { link } = await shared()
    const { page, start, click, shown } = await visit()
    await start("z.literal('mine')")
    await page.goto(link)
    await click('Discard')
    expect(await shown()).toBe('mine')
    expect(page.url()).not.toContain('#')
    expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain('Sent')
  })

  test('that was cut short is reported', async () => {
    const { link } = await shared()
    const { page, click, shown } = await visit(link.slice(0, -20))
    expect(await page.getByRole('alert').innerText()).toContain('cut short')
    await click('Go on without it')
    expect((await shown()).status).toBe('shipped')
  })
})

test("a schema pasted over a preset's names the Overrides box, which one click clears", async () => {
  const { editor, alert, click, shown } = await visit()
  await editor('Schema').fill('z.object({ n: z.literal(1) })')
  expect(await alert()).toContain('The mistake is in the Overrides box')
  await click('Clear overrides')
  expect(await shown()).toEqual({ n: 1 })
})

test('a blank start is empty, and is no error', async () => {
  const { page, click, editor, shown } = await visit()
  await click(/^Blank/)
  await page.getByText('Paste or type a schema').waitFor()
  expect(await page.getByRole('alert').count()).toBe(0)
  await editor('Schema').fill('{ "type": "integer", "minimum": 3, "maximum": 3 }')
  expect(await shown()).toBe(3)
})

test('a mistake is named as it was typed, and its line is marked until it is mended', async () => {
  const { start, editor, alert, marked, shown } = await visit()
  await start("import { z } from 'zod'\nconst User = z.object({\n  name: z.strng(),\n})")
  expect(await alert()).toMatch(/^z\.strng is not a function on line 3$/m)
  await expect.poll(() => marked('Schema')).toBe('name: z.strng(),')

  await editor('Schema').fill("// ArkType\ntype({ name: 'strng' })")
  await expect.poll(() => marked('Schema')).toBe("type({ name: 'strng' })")

  await editor('Schema').fill('v.object({ name: v.string() })')
  await editor('Overrides').fill('{\n  name: () => nobody,\n}')
  await expect.poll(() => marked('Overrides')).toBe('name: () => nobody,')
  expect(await marked('Schema')).toBe('')

  await editor('Overrides').fill("{ name: 'Ada' }")
  expect(await shown()).toEqual({ name: 'Ada' })
  expect(await marked('Overrides')).toBe('')
})

test('pictures load, in both views', async () => {
  const { page, shown } = await visit()
  expect((await shown()).customer.avatarUrl).toMatch(/^data:image\/svg/)
  for (const view of ['JSON', 'Table']) {
    await page.getByLabel(view, { exact: true }).check()
    await expect
      .poll(() => page.locator('#result img').evaluate((img) => img.naturalWidth))
      .toBeGreaterThan(0)
  }
})
