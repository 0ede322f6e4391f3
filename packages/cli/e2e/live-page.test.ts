import { launchBrowser } from '@mocksmith/e2e-support'
import { afterAll, expect, test } from 'vitest'
import { createProject, NOTES_API } from '../test/support'

const WIDE = Array.from({ length: 20 }, (_, i) => `remark${i}: z.string()`).join()
const schemas = (more = '') => `import { z } from 'zod'
  export const User = z.object({ id: z.int(), name: z.string(), ${more} })
  export const Task = z.object({ id: z.int(), ${WIDE}, title: z.string() })`

const browser = await launchBrowser()
afterAll(() => browser.close())

async function open(source: string, flags: string, address: string) {
  const project = createProject({ 'a.ts': source })
  const server = await project.serve(`a.ts ${flags}`)
  const page = await browser.newPage()
  await page.goto(`${server.url}/${address}`)
  const text = (selector: string) => expect.poll(() => page.locator(selector).first().innerText())
  const link = (name: string | RegExp) => page.getByRole('link', { name, exact: true }).first()
  return { project, server, page, text, link, search: page.getByRole('searchbox') }
}

test('Back leaves no search behind, and typing stays in the table that is shown', async () => {
  const { page, text, link, search } = await open(schemas(), '', '#/users')
  await link('tasks 10').click()
  await text('h1').toBe('tasks')
  await search.pressSequentially('zzz')
  await text('output').toBe('No rows')
  await page.goBack()
  await text('h1').toBe('users')
  expect(await search.inputValue()).toBe('')

  await link('name').click()
  await search.pressSequentially('zzz')
  await text('output').toBe('No rows')
  expect(page.url()).toMatch(/#\/users\?_sort=name&q=zzz$/)
  await page.goBack()
  await text('output').toBe('1–10 of 10')
  expect(await search.inputValue()).toBe('')
})

test('follows a write and a reload, and shows a broken edit and a server that has gone', async () => {
  const { project, server, page, text, search } = await open(schemas(), '', '#/users')
  await search.pressSequentially('Zuzanna')
  await text('output').toBe('No rows')
  await server.send('POST', '/users', { name: 'Zuzanna Quill' })
  await text('tbody').toContain('Zuzanna Quill')
  await page.keyboard.type(' Q')
  expect(await search.inputValue()).toBe('Zuzanna Q')

  project.write('a.ts', 'export const = 1')
  await text('[role=alert]').toMatch(/^a\.ts:1:14 has a syntax error.*last good version/s)
  project.write('a.ts', schemas('nickname: z.string()'))
  await text('thead').toContain('nickname')
  expect(await page.getByRole('alert').count()).toBe(0)
  await server.stop()
  await text('[role=alert]').toContain('does not answer')
})

test('sorting keeps the sideways scroll, and Next keeps the focus to the last page', async () => {
  const { page, text, link } = await open(schemas(), '-n 60', '#/tasks')
  const scroll = () => page.locator('.sheet').evaluate(({ scrollLeft }) => scrollLeft)
  await link('remark12').scrollIntoViewIfNeeded()
  const before = await scroll()
  await link('remark12').click()
  await text('[aria-sort=ascending]').toBe('remark12')
  expect([before > 500, await scroll()]).toEqual([true, before])

  await link('Next').focus()
  for (const rows of ['26–50 of 60', '51–60 of 60']) {
    await page.keyboard.press('Enter')
    await text('output').toBe(rows)
    await text(':focus').toBe('Next')
  }
})

test("lists a contract's operations, and browses its tables", async () => {
  const { page, text, link, search } = await open(NOTES_API, '--base /api', '')
  await text('tbody tr').toMatch(/^GET\s+\/api\/notes\s+list\s+notes\s+id\s+limit/)
  await search.fill('delete notes')
  await text('output').toBe('1 of 6')
  await page.locator('tbody').getByRole('link', { name: 'notes' }).click()
  await text('output').toBe('1–10 of 10')
  await link('id').click()
  await text('[aria-sort=ascending]').toBe('id')
  await link('id').click()
  await text('tbody td').toBe('10')
  await search.fill('WELCOME')
  await text('output').toBe('1–1 of 1')
  await page.getByTitle('Open in folders').click()
  await link(/^notes \(/).click()
  await text('tbody').toContain('Welcome')
})

test('the menu applies a scenario, follows one that is applied elsewhere, and resets', async () => {
  const { server, page, text } = await open(NOTES_API, '', '#/notes')
  const menu = page.getByLabel('Scenario')
  await menu.selectOption('empty')
  await text('output').toBe('No rows')
  expect(await server.get('/notes')).toMatchObject({ data: [] })
  await server.send('POST', '/__mocksmith/scenario', { name: 'down' })
  await expect.poll(() => menu.inputValue()).toBe('down')
  await text('output').toBe('1–10 of 10')
  await page.getByRole('button', { name: 'Reset' }).click()
  await expect.poll(() => menu.inputValue()).toBe('')
  expect((await server.send('GET', '/notes')).status).toBe(200)
})

test('a browser sees one lost connection, also on a connection that it has used', async () => {
  const { server, page, text } = await open(NOTES_API, '', '')
  await text('h1').toBe('Operations')
  await server.send('POST', '/__mocksmith/fail', { route: 'GET /notes', network: true, times: 1 })
  const get = () =>
    page.evaluate(() =>
      fetch('/notes').then(
        ({ status }) => status,
        ({ name }) => name,
      ),
    )
  expect([await get(), await get()]).toEqual(['TypeError', 200])
})
