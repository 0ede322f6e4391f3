import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { getRequestListener } from '@hono/node-server'
import type { ServeFlags } from '../arguments'
import { codeOf, reasonOf } from '../io/failure'
import { inUrl } from './access'
import type { Handler } from './responses'

/** Starts an HTTP server, and returns the URL at which this machine reaches it. */
export async function listen({ host, port }: ServeFlags, handler: Handler): Promise<string> {
  // The user's routes make their own Responses, so the global classes must stay as they are.
  const listener = getRequestListener((request) => handler(standard(request)), {
    overrideGlobalObjects: false,
  })
  const server = createServer(listener)
  try {
    await once(server.listen(port, host), 'listening')
  } catch (error) {
    const message =
      codeOf(error) === 'EADDRINUSE'
        ? `Port ${port} is already in use. Stop what is using it, choose another with --port, or let --port 0 pick a free one.`
        : `Cannot listen on ${inUrl(host)}:${port}: ${reasonOf(error)}. Check --host and --port.`
    throw new Error(message, { cause: error })
  }
  const bound = server.address() as AddressInfo
  const isEveryAddress = bound.address === '0.0.0.0' || bound.address === '::'
  return `http://${isEveryAddress ? '127.0.0.1' : inUrl(host)}:${bound.port}`
}

/** The listener's request only imitates a `Request`, and `new Request(request)` throws on it. */
function standard({ url, method, headers, body, signal }: Request): Request {
  return new Request(url, { method, headers, body, signal, duplex: 'half' } as RequestInit)
}
