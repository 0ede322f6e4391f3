import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { getRequestListener, type HttpBindings } from '@hono/node-server'
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response'
import type { ServeFlags } from '../arguments'
import { codeOf, reasonOf } from '../io/failure'
import { inUrl } from './access'
import { isLost, isRead, type Handler } from './responses'

/** An answer that a browser must take for a network error. */
const UNREADABLE = 'HTTP/1.1 500 Lost\r\nContent-Length: 1\r\nContent-Length: 2\r\n\r\n'

/**
 * Starts an HTTP server, and returns the URL at which this machine reaches it.
 * @param hasUserCode whether requests may reach the user's own code, which needs true `Request` objects.
 */
export async function listen(
  { host, port }: ServeFlags,
  handler: Handler,
  hasUserCode: boolean,
): Promise<string> {
  // The user's routes make their own Responses, so the global classes must stay as they are.
  const listener = getRequestListener(
    (request, node) =>
      answer(hasUserCode || !isRead(request) ? standard(request) : request, node as HttpBindings, handler),
    { overrideGlobalObjects: false },
  )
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

async function answer(request: Request, node: HttpBindings, handler: Handler): Promise<Response> {
  const response = await handler(request)
  // The next request on the connection lies behind whatever is left of this one's body.
  if (!isRead(request) && request.body?.locked === false)
    request.body.pipeTo(new WritableStream()).catch(() => {})
  return isLost(response) ? hangUp(node) : response
}

function hangUp({ incoming: { socket, headers } }: HttpBindings): Response {
  // If a connection that it has used before just closes, a browser sends the request again and tells no one.
  if (headers['user-agent']?.startsWith('Mozilla/')) socket.end(UNREADABLE)
  else socket.destroy()
  return RESPONSE_ALREADY_SENT
}

/** The listener's request only imitates a `Request`, and `new Request(request)` throws on it. */
function standard(request: Request): Request {
  const { url, method, headers, signal } = request
  // To ask it for its body makes it build a whole `Request` of its own.
  const body = isRead(request) ? null : request.body
  return new Request(url, { method, headers, body, signal, duplex: 'half' } as RequestInit)
}
