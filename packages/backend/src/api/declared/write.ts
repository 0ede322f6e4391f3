import type { Schema } from '@mocksmith/core'
import { hashText, isPlain, outlineOf } from '@mocksmith/core/adapter'
import type { StateAnswer } from '../../state/exchange'
import type { Operation } from '../../types/operation'
import { toWire } from '../../values/wire'
import type { Arrival } from '../call'
import { isHeaderName } from '../request/parameters'
import type { Choice } from './choose'
import { encoded } from './encode'

/** Those that describe the bytes, or that say nothing true unless the state knows them. */
const NEVER_MADE_UP =
  /^(content-(type|length|encoding|range)|transfer-encoding|connection|link|set-cookie|access-control-.*)$/i

/** For the headers that a client acts on. A made-up value could have it cache an answer, or wait for an hour. */
const USUAL: readonly (readonly [RegExp, string | number])[] = [
  [/^cache-control$/i, 'no-cache'],
  [/^content-disposition$/i, 'attachment'],
  [/^retry-after$/i, 1],
  [/rate-?limit-limit$/i, 5000],
  [/rate-?limit-remaining$/i, 4999],
]

/** The same for the same request, in whatever order its query is. */
export function seedOf({ url, base }: Arrival, { method }: Operation): string {
  return `${method} ${url.pathname.slice(base.length)} ${url.search.slice(1).split('&').sort().join('&')}`
}

/** An answer in its declared media type, with every header that is declared. */
export function declaredResponse(
  { type, declared }: Choice,
  { status, headers: known, body }: StateAnswer,
  arrival: Arrival,
  operation: Operation,
): Response {
  const sent = type === undefined ? undefined : encoded(body, type)
  const headers = new Headers(sent && { 'Content-Type': sent.type, 'X-Content-Type-Options': 'nosniff' })
  for (const [name, value] of Object.entries(known))
    if (isHeaderName(name)) headers.set(name, headerText(value))
  for (const [name, schema] of Object.entries(declared?.headers ?? {})) {
    if (!isHeaderName(name) || headers.has(name) || NEVER_MADE_UP.test(name)) continue
    const wanted = usualValue(name, schema, sent?.content)
    const value =
      wanted ?? arrival.state.complete(schema, { operation, name, seed: seedOf(arrival, operation) })
    if (value !== undefined && value !== null) headers.set(name, headerText(toWire(value)))
  }
  return new Response(sent?.content ?? null, { status, headers })
}

function usualValue(name: string, schema: Schema, content: unknown): unknown {
  const isTag = /^etag$/i.test(name)
  const value = isTag
    ? `"${(hashText(String(content)) >>> 0).toString(16)}"`
    : USUAL.find(([names]) => names.test(name))?.[1]
  return value === undefined
    ? undefined
    : [value, String(value)].find((each) => outlineOf(schema).accepts(each))
}

/** In the simple style. What a header cannot hold, such as a line break, is percent-encoded. */
function headerText(value: unknown): string {
  const text = String(isPlain(value) ? Object.entries(value).flat() : value)
  return text.replace(/[^ -~]+/g, (run) => new URLSearchParams({ '': run }).toString().slice(1))
}
