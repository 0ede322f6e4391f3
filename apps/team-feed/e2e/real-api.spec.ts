import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { fileURLToPath } from 'node:url'
import { expect, test } from '@playwright/test'

const BIN = fileURLToPath(new URL('bin.mjs', import.meta.resolve('@mocksmith/cli/package.json')))
const cleanUps = []
test.afterEach(() => cleanUps.splice(0).forEach((cleanUp) => cleanUp()))

function mocksmith(...args) {
  const child = spawn(process.execPath, [BIN, ...args])
  const run = { child, printed: '' }
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (run.printed += text))
  cleanUps.push(() => child.kill())
  return run
}

/** Starts `serve`, and sends the app's calls there from now on. */
async function serveTo(page, ...flags) {
  const run = mocksmith('serve', 'src/mocks/api.ts', '--port', '0', ...flags)
  const origin = String(await once(run.child.stdout, 'data')).trim()
  await page.route('**/api/**', (route) =>
    route.continue({
      url: route
        .request()
        .url()
        .replace(/^.*?(?=\/api\/)/, origin),
    }),
  )
  return run
}

async function verify(url) {
  const run = mocksmith(
    'verify',
    'src/mocks/api.ts',
    '--against',
    url,
    '-H',
    'Authorization: Bearer for-verify',
  )
  const [code] = await once(run.child, 'close')
  return { code, printed: run.printed }
}

/** A stand-in for the team's server, on which only the posts are ready. */
async function realApi(post) {
  const real = { post }
  const server = createServer(({ url }, reply) => {
    const bodies = {
      '/api/posts': { data: [real.post], total: 1, nextCursor: null },
      '/api/posts/9001': real.post,
    }
    const body = bodies[url.split('?')[0]]
    reply
      .writeHead(body ? 200 : 403, { 'content-type': 'application/json' })
      .end(JSON.stringify(body ?? { message: 'Not yet' }))
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  cleanUps.push(() => server.close().closeAllConnections())
  return Object.assign(real, { url: `http://127.0.0.1:${server.address().port}` })
}

async function signIn(page) {
  await page.goto('/')
  await page.getByLabel('Password').fill('long enough')
  await page.getByRole('button', { name: 'Sign in' }).click()
  await expect(page.getByText('Signed in as Ada Okafor')).toBeVisible()
}

test('the app goes from all mocked, through one real route, to a drift that fails verify', async ({
  page,
}) => {
  await serveTo(page)
  await signIn(page)
  await expect(page.getByRole('article').nth(9)).toBeVisible()

  const author = { id: 77, name: 'Real Author', avatarUrl: 'data:,' }
  const { title, ...untitled } = {
    id: 9001,
    title: 'From the real server',
    body: '',
    photoUrl: null,
    author,
    createdAt: '2025-01-01T00:00:00Z',
  }
  const real = await realApi({ ...untitled, title })
  const proxy = await serveTo(page, '--proxy', real.url, '--real', 'GET /posts')
  await page.evaluate(() => sessionStorage.clear())
  await signIn(page)
  await expect(page.getByRole('article')).toHaveText([/From the real server/])
  expect(await verify(real.url)).toMatchObject({ code: 0, printed: expect.stringContaining('Checked 2 of') })
  expect(proxy.printed).not.toContain('drift:')

  real.post = { ...untitled, headline: title }
  await page.reload()
  await expect.poll(() => proxy.printed).toContain('drift: GET /posts  data[].title: missing')
  expect(await verify(real.url)).toMatchObject({
    code: 1,
    printed: expect.stringMatching(/data\[\]\.headline: unknown field.*\n.*data\[\]\.title: missing/),
  })
})
