import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { launchBrowser } from '../../apps/e2e-support/src/index.ts'
import { hostProject } from './host-project.mjs'
import { bin, SHELL } from './support.mjs'

const project = hostProject('next', 'next', {
  adapters: ['react'],
  packages: ['next@16', 'react@19', 'react-dom@19', '@types/react@19', '@types/node@20', 'typescript@6.0.3'],
})
let server, origin, browser

beforeAll(async () => {
  await project.install()
  await project.exec('next', 'build')
  server = spawn(bin('next', project.folder), ['start', '--hostname', '127.0.0.1', '--port', '0'], {
    cwd: project.folder,
    env: SHELL,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  let output = ''
  server.stdout.on('data', (text) => (output += text))
  origin = await vi.waitUntil(() => /http:\/\/127\.0\.0\.1:\d+(?=.*Ready)/s.exec(output)?.[0], 60_000)
  browser = await launchBrowser()
})

afterAll(async () => {
  await browser?.close()
  if (server?.kill()) await once(server, 'exit')
})

/** Opens a path, and collects what the page throws. React throws when hydration does not agree. */
async function open(path) {
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  page.setDefaultTimeout(60_000)
  const errors = []
  page.on('pageerror', (error) => errors.push(error.message))
  const html = await (await page.goto(origin + path)).text()
  return { page, html, errors }
}

async function peopleOn(page) {
  await page.getByText('Loaded').waitFor()
  await page.locator('main [data-person]').nth(4).waitFor()
  return page.locator('[data-person]').allTextContents()
}

test('a streamed page hydrates, loads its query, and has the same people after going back', async () => {
  const { page, html, errors } = await open('/')
  const served = html.match(/(?<=<p data-person="true">)[^<]+/g)
  expect(new Set(served).size).toBe(5)
  expect(html).toContain('<output>Loading</output>')
  expect(await peopleOn(page)).toEqual(served)

  await page.getByText('Profile').click()
  await page.getByText('Posts').waitFor()
  await page.goBack()
  expect(await peopleOn(page)).toEqual(served)
  expect(errors).toEqual([])
})

test('a mock above a child that fetches by its id settles after a navigation', async () => {
  const { page, errors } = await open('/')
  await peopleOn(page)
  await page.getByText('Profile').click()
  expect(Number(await page.getByText('Posts').getAttribute('data-fetches'))).toBeLessThanOrEqual(2)
  expect(errors).toEqual([])
})

test("a module-level mock() with no seed in a 'use client' file breaks hydration, as the manual warns", async () => {
  const { errors } = await open('/unseeded')
  await vi.waitUntil(() => errors.length > 0, 60_000)
  expect(errors[0]).toMatch(/React error #418/)
})
