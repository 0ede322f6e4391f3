import { once } from 'node:events'
import { createServer } from 'node:http'
import { getRequestListener } from '@hono/node-server'

export const listenerOf = (api) =>
  getRequestListener((request) => api.fetch(request), { overrideGlobalObjects: false })

/** Serves a Node listener on a free loopback port. */
export async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  }
}
