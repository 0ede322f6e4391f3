import { lazyPattern } from '../base/lazy'
import { isIdentifier } from '../profile/keys'
import type { Holder, Sample } from './observe'

/** Each other field's value is searched for in every sample, so a large file is judged by its start. */
const MAX_SAMPLES = 50
/** One that fails in these is not looked for in the rest. */
const FIRST_SAMPLES = 3

/** From `_links.self.href` to the record's own id. */
const MAX_UPS = 2

const ALPHANUMERIC = lazyPattern(String.raw`[\p{L}\p{N}]`)
const isAlphanumeric = (char = ''): boolean => ALPHANUMERIC().test(char)

/** Another value of a sample's record, by its path from there. */
export function fieldOf({ holder }: Sample, path: string): Sample | undefined {
  const ups = path.split('../')
  return ups
    .slice(1)
    .reduce((inner) => inner?.outer, holder)
    ?.leaves.get(ups.at(-1) as string)
}

/** Where `part` is in `text` as whole words, or -1. */
export function indexOfWhole(text: string, part: string): number {
  let at = text.indexOf(part)
  while (at >= 0 && (isAlphanumeric(text[at - 1]) || isAlphanumeric(text[at + part.length])))
    at = text.indexOf(part, at + 1)
  return at
}

function pathsFrom(holder: Holder | undefined, ups = 0): string[] {
  if (!holder || ups > MAX_UPS) return []
  return [
    ...[...holder.leaves.keys()].map((path) => '../'.repeat(ups) + path),
    ...pathsFrom(holder.outer, ups + 1),
  ]
}

/** The paths of the other fields for which `holds` is true in nearly every sample. The nearest come first. */
function fieldsWhere(all: readonly Sample[], holds: (own: Sample, other: Sample) => boolean): string[] {
  const samples = all.slice(0, MAX_SAMPLES)
  const holdsAt = (own: Sample, path: string): boolean => {
    const other = fieldOf(own, path)
    return (
      other !== undefined && other.column !== own.column && other.form.kind !== 'choice' && holds(own, other)
    )
  }
  const candidates = samples
    .slice(0, FIRST_SAMPLES)
    .flatMap((own) => pathsFrom(own.holder).filter((path) => holdsAt(own, path)))
  const distance = (path: string): number => path.split(/\.\.\/|\./).length
  return [...new Set(candidates)]
    .filter((path) => samples.filter((own) => holdsAt(own, path)).length >= 0.9 * samples.length)
    .sort((a, b) => distance(a) - distance(b))
}

/** The earlier field that these values repeat, if chance is no likely cause. */
export function sameAs(samples: readonly Sample[], isDate: boolean): string | undefined {
  const values = [...new Set(samples.map(({ value }) => value))].filter(Boolean)
  const isRare = (value: unknown): boolean => String(value).length >= 4 && !isDate
  const isEvident =
    values.length >= 3 ||
    values.some(isRare) ||
    (values.length === 2 && values.every((value) => String(value).length >= 3))
  if (!isEvident || typeof samples[0]?.column.steps.at(-1) !== 'string') return undefined
  // That one record's author is its assignee says nothing of the next. An id names something, so it does.
  const mayReachOut = values.length >= 3 || isIdentifier(samples[0].column.key)
  const isSame = (own: Sample, other: Sample): boolean =>
    other.column.order < own.column.order &&
    String(other.value) === String(own.value) &&
    (mayReachOut || other.holder === own.holder)
  return fieldsWhere(samples, isSame)[0]
}

/** The fields whose values are parts of these texts, as an id is of a link. The longest come first. */
export function fieldsWithin(samples: readonly Sample[]): string[] {
  const isPart = ({ value: text }: Sample, { value, column }: Sample): boolean => {
    const part = String(value)
    // That two links share a host does not make one a part of the other.
    const isWords = typeof value === 'string' && part.length >= 3 && !/^\w+:\/\/[^/]*\/?$/.test(part)
    const isTelling = isIdentifier(column.key) ? part !== '' : isWords
    return isTelling && part.length < String(text).length && indexOfWhole(String(text), part) >= 0
  }
  const lengthAt = (path: string): number =>
    samples
      .slice(0, MAX_SAMPLES)
      .reduce((sum, own) => sum + String(fieldOf(own, path)?.value ?? '').length, 0)
  return fieldsWhere(samples, isPart).sort((a, b) => lengthAt(b) - lengthAt(a))
}
