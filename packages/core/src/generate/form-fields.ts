import { isContainer, isDate, type Plain } from '../base/plain'
import { isFile } from './files'
import { create } from './host-classes'

interface Fields {
  append(name: string, value: unknown): void
}

/**
 * An object as a form or a link carries it: a `FormData`, a `URLSearchParams`, and a URL with it as
 * its query. `current` is the text that was drawn. If it is a URL, the query is put on that.
 */
export function carriersOf(object: Plain, current: unknown): unknown[] {
  const entries = Object.entries(object).flatMap(([name, value]) =>
    [value]
      .flat()
      .flatMap((item) => (item === undefined || item === null ? [] : [[name, asField(item)] as const])),
  )
  const [form, query] = ['FormData', 'URLSearchParams'].map((className) => {
    const fields = create(className) as Fields | undefined
    for (const [name, value] of entries) fields?.append(name, value)
    return fields
  })
  const page = (typeof current === 'string' && /^\w+:\/\/[^?#]+/.exec(current)?.[0]) || 'https://example.com/'
  const text = String(query ?? '')
  const carriers = [form, query, `${page}?${text}`, `?${text}`, `${page}#${text}`]
  return [...carriers, create('URL', `https://example.com/?${text}`)].filter(
    (carrier) => carrier !== undefined,
  )
}

function asField(value: unknown): unknown {
  if (isFile(value)) return value
  if (isDate(value)) return value.toJSON()
  if (!isContainer(value)) return String(value)
  try {
    return JSON.stringify(value)
  } catch {
    // JSON has no bigint. The schema will say that this will not do.
    return ''
  }
}
