import { once } from 'node:events'
import { createServer } from 'node:http'
import { gzipSync } from 'node:zlib'
import { launchBrowser } from '@mocksmith/e2e-support'
import { afterAll, expect, test } from 'vitest'
import { readHar } from '../src/io/har'
import { createProject } from '../test/support'

const USER = '{"name":"Zoë 山田"}'
const ANSWERS = {
  '/': [200, { 'content-type': 'text/html' }, '<link rel="icon" href="data:,">'],
  '/user': [200, { 'content-type': 'application/json', 'content-encoding': 'gzip' }, gzipSync(USER)],
  '/vendor': [200, { 'content-type': 'application/vnd.api+json; charset=utf-8' }, USER],
  '/moved': [302, { location: '/gone' }, ''],
  '/gone': [404, { 'content-type': 'application/problem+json' }, '{}'],
  '/empty': [204, {}, ''],
}

const server = createServer((request, reply) => {
  const answer = ANSWERS[request.url]
  if (answer) reply.writeHead(answer[0], answer[1]).end(answer[2])
  else request.socket.destroy()
}).listen(0, '127.0.0.1')
const [browser] = await Promise.all([launchBrowser(), once(server, 'listening')])
afterAll(async () => {
  await browser.close()
  server.close()
})

test.each(['embed', 'attach', 'omit'] as const)('reads what Playwright records with %s', async (content) => {
  const path = createProject({}).path('session.har')
  const context = await browser.newContext({ recordHar: { path, content } })
  const page = await context.newPage()
  await page.goto(`http://127.0.0.1:${(server.address() as { port: number }).port}/`)
  await page.evaluate(async () => {
    for (const route of ['/user', '/vendor', '/moved', '/empty', '/dropped'])
      await fetch(route, { headers: { authorization: 'Bearer hush' } }).then(
        (answer) => answer.text(),
        String,
      )
  })
  await context.close()

  const exchanges = readHar(path)
  expect(exchanges.map(({ method, url, status }) => `${method} ${url.pathname} ${status}`)).toEqual([
    'GET / 200',
    'GET /user 200',
    'GET /vendor 200',
    'GET /moved 302',
    'GET /gone 404',
    'GET /empty 204',
  ])
  const body = content === 'omit' ? undefined : USER
  expect(exchanges.slice(1, 3)).toMatchObject([
    { mediaType: 'application/json', body },
    { mediaType: 'application/vnd.api+json', body },
  ])
  expect(JSON.stringify(exchanges)).not.toContain('hush')
})
