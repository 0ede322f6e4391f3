// Puts what is wrong into an API's own shape of error, by the names of its fields.
import { setOwn, type Outline } from '@mocksmith/core/adapter'
import type { Plain } from '../../values/paths'
import { takesList } from '../request/text-values'
import { nameOf, type Fault } from '../responses'
import { reasonOf } from './reasons'

export interface Problem {
  readonly status: number
  readonly message: string
  readonly faults: readonly Fault[]
  readonly url: URL
}

/** The problem, or one of its faults where a list has an item for each. */
interface Subject extends Problem {
  readonly fault?: Fault | undefined
  /** How far to go for a place for the message: to fields named for it, to lists, or to any text. */
  readonly reach: (typeof REACHES)[number]
}

const REACHES = ['named', 'lists', 'any'] as const
const MAX_DEPTH = 5
const MAX_FAULTS = 50
const MESSAGE = /(messages?|msg|details?|description|text|explanation)$/
const HEADLINE = /(title|errors?|reason|summary)$/
const CODE = /(code|type|status|name|kind|category|errorid)$/
const FIELD =
  /(field|fieldname|param|parameter|property|attribute|target|pointer|path|loc|location)$|^(name|key)$/
const FAULTS = /error|detail|issue|violation|invalid|field|problem|message|cause|reason|source/
const PLACES = { params: 'path', query: 'query', headers: 'header', cookies: 'cookie' } as const

/** Words that an enum of error codes may have for each status, beside the status's own name. */
const SYNONYMS: Readonly<Record<number, RegExp>> = {
  400: /valid|bad|param|malformed/i,
  401: /auth|credential|token/i,
  403: /forbid|permission|denied/i,
  404: /found|missing|exist/i,
  409: /conflict|duplicate|exists/i,
  422: /valid|unprocessable|param/i,
  429: /rate|limit|many/i,
  500: /internal|server|unknown/i,
}

/** A part of an error's body. The rest is left to be generated. */
export function errorFields(outline: Outline, problem: Problem): unknown {
  const values = REACHES.map((reach) => valueFor('error', outline, { ...problem, reach }, 0))
  const gist = JSON.stringify(problem.faults[0]?.message ?? problem.message).slice(1, -1)
  return values.find((value) => JSON.stringify(value)?.includes(gist)) ?? values[0]
}

function valueFor(
  name: string,
  outline: Outline,
  subject: Subject,
  depth: number,
  isHeadline = false,
): unknown {
  if (depth > MAX_DEPTH) return undefined
  const readings = readingsFor(name, outline, subject, isHeadline)
  const fitting = readings.find((reading) => outline.accepts(reading))
  if (fitting !== undefined || (!FAULTS.test(name) && outline.optional)) return fitting
  if (takesList(outline) && outline.item) return listFor(name, outline, outline.item, subject, depth)
  if (outline.fields.size > 0) return objectFor(outline.branches[0] ?? outline, subject, depth)
  if (outline.rest && FAULTS.test(name)) return byField(outline.rest, subject, depth)
  return undefined
}

function readingsFor(
  name: string,
  { choices, types }: Outline,
  subject: Subject,
  isHeadline: boolean,
): unknown[] {
  const { status, message, fault, url } = subject
  const reason = reasonOf(status)
  if (/^(ok|success|succeeded|issuccess)$/.test(name)) return [false]
  if (/^(data|result|payload)$/.test(name)) return [null]
  if (types.has('boolean') && /error|fail/.test(name)) return [true]
  if (choices && types.has('string')) {
    const words = [
      new RegExp(`${reason.replaceAll(' ', '.?')}|${status}`, 'i'),
      SYNONYMS[status],
      /error|fail/i,
    ]
    return words.flatMap((word) => choices.filter((choice) => word?.test(String(choice))))
  }
  if (fault && FIELD.test(name)) return placesOf(name, fault)
  if (/^(path|instance)$/.test(name)) return [url.pathname, url.href]
  if (types.has('number') && CODE.test(name)) return [status]
  if (!types.has('string')) return []
  if (MESSAGE.test(name)) return [message]
  if (HEADLINE.test(name)) return [isHeadline ? reason : message]
  if (/status(code)?$/.test(name)) return [String(status)]
  if (CODE.test(name)) return [reason.toLowerCase().replaceAll(' ', '_'), 'about:blank']
  return subject.reach === 'any' ? [message] : []
}

function placesOf(name: string, { place, path }: Fault): unknown[] {
  const [where, keys] = [place ? PLACES[place] : 'body', path.map(String)]
  if (name.endsWith('pointer')) return [`/${keys.join('/')}`]
  // FastAPI's `loc` starts with the part of the request.
  const lists =
    name === 'loc'
      ? [
          [where, ...path],
          [where, ...keys],
        ]
      : [[...path], keys]
  return [nameOf(path), ...lists]
}

function objectFor({ fields }: Outline, given: Subject, depth: number): Plain {
  const named = [...fields].map(
    ([key, field]) => [key, key.toLowerCase().replace(/[^a-z]/g, ''), field] as const,
  )
  const hasMessage = named.some(([, name, field]) => MESSAGE.test(name) && field.types.has('string'))
  const hasField = named.some(([, name]) => FIELD.test(name))
  // One `param` beside the message is about the first fault. A `path` there is the request's.
  const isAboutField = named.some(([, name]) => FIELD.test(name) && !/^(path|name)$/.test(name))
  const fault = given.fault ?? (isAboutField ? given.faults[0] : undefined)
  const message = given.fault && hasField ? given.fault.message : given.message
  const object: Plain = {}
  for (const [key, name, field] of named) {
    const own = given.faults.filter(({ path }) => path.at(-1) === key)
    const subject =
      depth > 0 && own.length > 0 && takesList(field)
        ? { ...given, faults: own }
        : { ...given, fault, message }
    const isNested = takesList(field) && !FIELD.test(name)
    const value = valueFor(
      name,
      field,
      isNested ? { ...subject, fault: undefined } : subject,
      depth + 1,
      hasMessage,
    )
    // An optional field that says nothing of this error is left out, not made up.
    if (value !== undefined || field.optional) setOwn(object, key, value)
    else if (field.nullable) setOwn(object, key, null)
  }
  return object
}

/** An item for each fault, or one for the problem if it has none and no other place. */
function listFor(name: string, list: Outline, item: Outline, subject: Subject, depth: number): unknown {
  const faults = subject.faults.slice(0, Math.min(MAX_FAULTS, list.maxItems))
  const isOfFaults = FAULTS.test(name) || item.types.has('string')
  if (!isOfFaults || (faults.length === 0 && subject.reach === 'named')) return list.optional ? undefined : []
  const subjects = faults.map((fault): Subject => ({
    ...subject,
    fault,
    faults: [],
    message: sentenceOf(fault),
  }))
  const items = (faults.length > 0 ? subjects : [subject]).map((each) =>
    valueFor('error', item, each, depth + 1),
  )
  return items.includes(undefined) ? undefined : items
}

/** `{ title: ['is required'] }`. */
function byField(rest: Outline, subject: Subject, depth: number): Plain {
  const object: Plain = {}
  for (const { path, message } of subject.faults.slice(0, MAX_FAULTS).toReversed()) {
    const value = valueFor('error', rest, { ...subject, message, faults: [] }, depth + 1)
    setOwn(object, nameOf(path) || 'body', value ?? message)
  }
  return Object.fromEntries(Object.entries(object).toReversed())
}

function sentenceOf({ path, message }: Fault): string {
  return path.length > 0 ? `${nameOf(path)}: ${message}` : message
}
