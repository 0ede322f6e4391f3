import { outlineOf, setOwn, type Outline } from '@mocksmith/core/adapter'
import { parse as parseCookies } from 'hono/utils/cookie'
import type { Operation, Place, Style } from '../../types/operation'
import type { Plain } from '../../values/paths'
import { fromWire } from '../../values/wire'
import type { Fault } from '../responses'
import type { PathParams } from '../routing/shape'
import { plainData } from './body'
import { fieldsOf } from './fields'
import { PREFER_PARAMETERS } from './prefer'
import { queryTexts } from './search'
import { fromText, only, takesList, takesObject } from './text-values'

/** A request's named values, each place as its schema puts it out. */
export interface Parameters extends Readonly<Record<Place, Plain>> {
  readonly faults: readonly Fault[]
}

const SIMPLE: Style = { style: 'simple', explode: false }

export function parametersOf(
  operation: Operation,
  request: Request,
  url: URL,
  texts: PathParams,
): Parameters {
  const faults: Fault[] = []
  const read = (place: Place, valuesIn: (outline: Outline) => Plain): Plain | undefined => {
    const schema = operation[place]
    if (!schema) return undefined
    const outline = outlineOf(schema)
    const parsed = outline.parse(fromWire(plainData(valuesIn(outline)), outline))
    for (const { path, message } of parsed.faults ?? []) faults.push({ place, path, message })
    return parsed.output as Plain | undefined
  }
  const named = (place: Place, textOf: (name: string) => string | null | undefined): Plain | undefined =>
    read(place, ({ fields }) => {
      const values: Plain = {}
      for (const [name, field] of fields) {
        const [text, style = SIMPLE] = [textOf(name), operation.styles?.[place]?.[name]]
        if (typeof text !== 'string') continue
        const isList = place === 'headers' && takesList(field)
        const bare = isList ? text.replace(/, +/g, ',') : unprefixed(text, name, style, field)
        setOwn(values, name, fromText(only(bare), field, style.style === 'json' ? style : SIMPLE))
      }
      return values
    })
  return {
    params: { ...texts, ...named('params', (name) => texts[name]) },
    query:
      read('query', (outline) =>
        fieldsOf(queryPairs(operation, url, outline), outline, operation.styles?.query),
      ) ?? queryTexts(url),
    headers: named('headers', (name) => headerOf(request, name)) ?? {},
    cookies: named('cookies', (name) => cookiesOf(request)[name]) ?? {},
    faults,
  }
}

/** Without what is meant for the server, and not for the operation. */
function queryPairs({ security = [] }: Operation, url: URL, { fields }: Outline): [string, string][] {
  const keys = security.flat().flatMap((credential) => (credential.in === 'query' ? [credential.name] : []))
  const foreign = ['_', ...PREFER_PARAMETERS, ...keys]
  return [...url.searchParams].filter(([name]) => fields.has(name) || !foreign.includes(name))
}

/** A label, `.a.b`, or a matrix, `;id=a;id=b`, in the simple style: `a,b`. */
function unprefixed(text: string, name: string, { style, explode }: Style, field: Outline): string {
  const isSeveral = explode && (takesList(field) || takesObject(field))
  if (style === 'label')
    return isSeveral ? text.replace(/^\./, '').replaceAll('.', ',') : text.replace(/^\./, '')
  if (style !== 'matrix') return text
  const parts = text.replace(/^;/, '').split(';')
  if (isSeveral && takesObject(field)) return parts.join(',')
  return parts
    .map((part) => (`${part}=`.startsWith(`${name}=`) ? part.slice(name.length + 1) : part))
    .join(',')
}

/** A sloppy document may give a header a name that none can have. */
export function headerOf({ headers }: Request, name: string): string | null {
  return isHeaderName(name) ? headers.get(name) : null
}

export function isHeaderName(name: string): boolean {
  return /^[\w!#$%&'*+.^`|~-]+$/.test(name)
}

/** In a page, a script's request has no `Cookie` header: the browser adds it only on the way out. */
export function cookiesOf(request: Request): Readonly<Record<string, string>> {
  const { document } = globalThis as { document?: Document }
  const ofPage = request.credentials === 'omit' ? undefined : document?.cookie
  return parseCookies(request.headers.get('Cookie') ?? ofPage ?? '')
}
