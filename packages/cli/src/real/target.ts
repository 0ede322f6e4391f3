import { UsageError } from '../io/failure'

/** The real API, as the command line names it. */
export interface Target {
  readonly origin: string
  /** Empty, or a path with no slash at its end. */
  readonly path: string
  /** Added to every request. */
  readonly query: URLSearchParams
  readonly headers: Headers
  /** The text, with every credential of the command line hidden. A real API may repeat one in its answer. */
  hide(text: string): string
}

const PUBLIC_HEADER = /^(accept|content-type|user-agent)/i
// Shorter text is no credential, and hiding it would garble the report.
const SHORTEST_SECRET = 6

/** No error quotes what was given, since it may hold a credential. */
export function targetOf(flag: string, address: string, headerLines: readonly string[] = []): Target {
  const url = URL.canParse(address) ? new URL(address) : undefined
  if (!url || !/^https?:$/.test(url.protocol))
    throw new UsageError(
      `${flag} takes a URL that starts with http:// or https://, such as http://localhost:8080.`,
    )
  const headers = headersOf(headerLines)
  const password = decodeURIComponent(url.password)
  if ((url.username || password) && !headers.has('authorization')) {
    const pair = `${decodeURIComponent(url.username)}:${password}`
    headers.set('authorization', `Basic ${Buffer.from(pair).toString('base64')}`)
  }
  const values = [...headers].filter(([name]) => !PUBLIC_HEADER.test(name)).map(([, value]) => value)
  const secrets = [
    password,
    ...url.searchParams.values(),
    ...values.flatMap((value) => value.split(/^\w+ |[;=] ?/)),
  ]
    .filter((secret) => secret.length >= SHORTEST_SECRET)
    .sort((a, b) => b.length - a.length)
  return {
    origin: url.origin,
    path: url.pathname.replace(/\/+$/, ''),
    query: url.searchParams,
    headers,
    hide: (text) => secrets.reduce((hidden, secret) => hidden.replaceAll(secret, '***'), text),
  }
}

function headersOf(lines: readonly string[]): Headers {
  const headers = new Headers()
  for (const [i, line] of lines.entries()) {
    const [, name = '', value = ''] = /^([^:]*):(.*)$/s.exec(line) ?? []
    try {
      headers.append(name.trim(), value)
    } catch {
      throw new UsageError(
        `Header ${i + 1} is not a name, a colon and a value. Write -H 'Authorization: Bearer …'.`,
      )
    }
  }
  return headers
}

/** Why a connection failed, in words. */
export function causeOf(error: unknown): string {
  const { cause, errors, code, message } = Object(error) as Partial<AggregateError & NodeJS.ErrnoException>
  if (cause ?? errors?.[0]) return causeOf(cause ?? errors?.[0])
  return CAUSES[code ?? ''] ?? String(message)
}

const CAUSES: Readonly<Record<string, string>> = {
  ECONNREFUSED: 'the connection was refused (ECONNREFUSED)',
  ECONNRESET: 'the connection was lost (ECONNRESET)',
  UND_ERR_SOCKET: 'the connection was lost',
  ENOTFOUND: 'the host name is unknown (ENOTFOUND)',
}
