// Prints the live heap, in bytes, after 10,000 and after 100,000 requests that leave as many rows. Needs --expose-gc.
import { setImmediate } from 'node:timers/promises'
import { notesApi } from '../notes-api'

const api = notesApi(100)

async function send(method: string, path: string, expected: number, body?: object): Promise<string> {
  const response = await api.fetch(path, { method, body: JSON.stringify(body) })
  if (response.status !== expected) throw new Error(`${method} ${path} answered ${response.status}.`)
  return response.text()
}

/** Ten requests, with URLs and bodies that no other round has. */
async function round(n: number): Promise<void> {
  const { id } = JSON.parse(await send('POST', '/notes', 201, { title: `Note ${n}` })) as { id: number }
  await send('GET', `/notes/${id}`, 200)
  await send('PATCH', `/notes/${id}`, 200, { title: `Changed ${n}` })
  await send('PATCH', `/notes/${id}`, 422, { title: n })
  await send('DELETE', `/notes/${id}`, 204)
  await send('GET', `/notes/${id}`, 404)
  await send('GET', `/notes?limit=5&offset=${n % 100}&round=${n}`, 200)
  await send('GET', `/stats?day=${n}`, 200)
  await send('GET', `/nothing/${n}`, 404)
  api.fail('GET /notes', { times: 1 })
  await send('GET', '/notes', 500)
}

const heaps: number[] = []
for (let n = 1; n <= 10_000; n++) {
  await round(n)
  // Node frees a request's stream and signal only between turns of its loop.
  if (n % 100 === 0) await setImmediate()
  if (n !== 1000 && n !== 10_000) continue
  for (let turn = 0; turn < 3; turn++) await setImmediate(globalThis.gc?.())
  heaps.push(process.memoryUsage().heapUsed)
}
console.log(JSON.stringify(heaps))
