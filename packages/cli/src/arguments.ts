import { InvalidArgumentError } from 'commander'

export const FORMATS = ['json', 'ndjson', 'csv', 'sql'] as const
export const DIALECTS = ['postgres', 'sqlite'] as const

export type FormatName = (typeof FORMATS)[number]
export type DialectName = (typeof DIALECTS)[number]
export type Delay = number | { readonly min: number; readonly max: number }

/** One `--set path=value`, both still as text. */
export interface Assignment {
  readonly path: string
  readonly text: string
}

/** The flags that decide the data, which `generate` and `serve` share. */
export interface DataFlags {
  readonly count?: number
  readonly seed?: number | string
  readonly locale?: string
  readonly refDate?: string
  readonly profile?: string
  /** `false` after `--no-realistic`. */
  readonly realistic: boolean
}

export interface GenerateFlags extends DataFlags {
  readonly output?: string
  readonly format?: FormatName
  readonly start?: number
  readonly set?: readonly Assignment[]
  readonly escapeFormulas: boolean
  readonly dialect?: DialectName
  readonly table?: string
  readonly case?: 'snake'
  readonly nativeArrays?: boolean
}

export interface ServeFlags extends DataFlags {
  readonly port: number
  readonly host: string
  readonly base?: string
  readonly delay?: Delay
  readonly state?: string
  readonly scenario?: string
  readonly cors?: readonly string[]
  readonly allowHost?: readonly string[]
  readonly proxy?: string
  readonly real?: readonly string[]
}

export interface VerifyFlags {
  readonly against?: string
  readonly har?: readonly string[]
  readonly header?: readonly string[]
  readonly param?: readonly Assignment[]
  readonly strict?: boolean
  readonly json?: boolean
  readonly timeout: number
  readonly concurrency: number
}

export interface LearnFlags {
  readonly output?: string
  /** `true` after a bare `--keep`. */
  readonly keep?: true | readonly string[]
}

/** The longest wait that a timer takes. */
export const MAX_DELAY = 2 ** 31 - 1

export function wholeNumber(max = Number.MAX_SAFE_INTEGER, min = 0): (text: string) => number {
  return (text) => {
    if (!/^\d+(_\d{3})*$/.test(text)) throw new InvalidArgumentError('Give a whole number, such as 1000.')
    const number = Number(text.replaceAll('_', ''))
    if (number > max) throw new InvalidArgumentError(`The most is ${max}.`)
    if (number < min) throw new InvalidArgumentError(`The least is ${min}.`)
    return number
  }
}

/** Refuses nothing, so that commander never quotes what may be a credential. */
export function repeated(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text]
}

export function nonEmpty(text: string): string {
  if (text === '') throw new InvalidArgumentError('It must not be empty.')
  return text
}

/** `--seed 1` is the seed `1` of the library, not `'1'`. */
export function seed(text: string): number | string {
  return Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : nonEmpty(text)
}

export function delay(text: string): Delay {
  const [, min, max = min] =
    /^(\d+)(?:-(\d+))?$/.exec(text)?.map((part) => (part ? Number(part) : undefined)) ?? []
  if (min === undefined || max === undefined || min > max || max > MAX_DELAY)
    throw new InvalidArgumentError('Give milliseconds, such as 200, or a range, such as 100-800.')
  return min === max ? min : { min, max }
}

export function assignments(text: string, earlier: readonly Assignment[] = []): Assignment[] {
  const at = text.indexOf('=')
  if (at < 1) throw new InvalidArgumentError('Write path=value, such as address.city=Oslo.')
  return [...earlier, { path: text.slice(0, at), text: text.slice(at + 1) }]
}

export function keep(text: string, earlier: LearnFlags['keep'] = []): NonNullable<LearnFlags['keep']> {
  const paths = text.split(',').map((path) => nonEmpty(path.trim()))
  return earlier === true || text === 'true' || [...earlier, ...paths]
}

export function origins(text: string, earlier: readonly string[] = []): string[] {
  const originOf = (each: string): string => {
    if (each === '*') return each
    const url = URL.canParse(each) ? new URL(each) : undefined
    if (url?.host && !url.host.includes('*')) return `${url.protocol}//${url.host}`
    throw new InvalidArgumentError("Give an origin, such as https://app.example.com, or '*' for all.")
  }
  return [...earlier, ...text.split(',').map((each) => originOf(each.trim()))]
}

export function hostNames(text: string, earlier: readonly string[] = []): string[] {
  const nameOf = (each: string): string => {
    const url = each.includes('://') ? each : `http://${each}`
    if (URL.canParse(url)) return new URL(url).hostname
    throw new InvalidArgumentError("Give a host name, such as api.test, or '*' for all.")
  }
  return [...earlier, ...text.split(',').map((each) => nameOf(each.trim()))]
}
