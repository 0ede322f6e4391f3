import { expect, test } from 'vitest'
import { readHar } from '../src/io/har'
import { createProject } from './support'

const entry = (content, response = {}, url = 'https://api.test/a') => ({
  request: { method: 'get', url },
  response: { status: 200, content, ...response },
})
const har = (...entries) => JSON.stringify({ log: { version: '1.2', entries } })
const read = (text, files = {}) => readHar(createProject({ 'in/s.har': text, ...files }).path('in/s.har'))

test('reads bodies that are text, base64, attached or missing, after a byte-order mark', () => {
  const mimeType = 'Application/JSON; charset=utf-8'
  const text = har(
    entry({ mimeType, text: '\uFEFF"é"' }),
    entry({ mimeType, text: Buffer.from('"é"').toString('base64'), encoding: 'base64' }),
    entry({ mimeType, _file: 'a.json' }),
    entry({ mimeType, size: 4 }),
    entry({ mimeType, _file: 'gone.json' }),
  )
  const exchanges = read(`\uFEFF${text}`, { 'in/a.json': '"é"' })
  expect(exchanges.map(({ body }) => body)).toEqual(['"é"', '"é"', '"é"', undefined, undefined])
  expect(exchanges[0]).toMatchObject({ method: 'GET', status: 200, mediaType: 'application/json' })
})

test('takes the media type and the charset from the header', () => {
  const headers = [{ name: 'Content-Type', value: 'text/plain; charset=ISO-8859-1' }]
  const [exchange] = read(
    har(entry({ mimeType: 'x-unknown', text: '6Q==', encoding: 'base64' }, { headers })),
  )
  expect(exchange).toMatchObject({ mediaType: 'text/plain', body: 'é' })
})

test('leaves out what was never answered or is not HTTP, and credentials in a URL', () => {
  const entries = [
    entry({}, { status: 0 }),
    entry({}, { status: -1 }),
    entry({}, { status: 101 }, 'wss://api.test/live'),
    entry({}, {}, 'data:text/plain,a'),
    entry({}, {}, 'https://ann:hush@api.test/a?page=2'),
  ]
  expect(read(har(...entries)).map(({ url }) => url.href)).toEqual(['https://api.test/a?page=2'])
})

test('reads no attachment from outside the folder', () => {
  expect(read(har(entry({ _file: '../other.json' })), { 'other.json': '1' })[0].body).toBeUndefined()
})

test('says what is wrong with a file, without quoting it', () => {
  expect(() => read('{"Authorization": hush')).toThrow(/s\.har: it is not JSON, or was cut short\.$/)
  expect(() => read('[]')).toThrow('not a HAR file')
  expect(() => readHar('session.zip')).toThrow('unzip it')
  expect(() => readHar('absent.har')).toThrow('absent.har: no such file or directory')
})
