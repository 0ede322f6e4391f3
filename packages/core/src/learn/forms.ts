import { FORMATS, isOfFormat, writeForm, type Part, type Run } from '../profile/forms'
import { isIdentifier } from '../profile/keys'
import { codeParts, partsOf, prefixFinder, textPart } from './codes'
import { LINK, linkPartsOf, pathStart } from './links'
import type { Column, Sample } from './observe'
import { isInPerson, isContact, isPrivate, type Leave, type Privacy } from './privacy'
import { fieldOf, fieldsWithin, indexOfWhole } from './repeats'
import { bothRuns } from './runs'
import { isMost } from './shares'

const MAX_FORMS = 3
const MAX_LENGTH = 500
const MAX_PARTS = 60
const LONG_RUN = 12

/** The forms of a column's ids, codes or links. `undefined` if its texts are words or prose. */
export function formsIn(
  column: Column,
  samples: readonly Sample[],
  leave: Leave,
  privacy: Privacy,
): string[] | undefined {
  const texts = samples.map(({ value }) => value as string)
  const formatted = texts.map(formatParts).filter((parts) => parts !== undefined)
  if (formatted.length >= 0.9 * texts.length) return merged(formatted)
  if (isContact(column, texts)) return undefined

  const within = fieldsWithin(samples)
  const prefixOf = prefixFinder(column, texts, privacy)
  const all = samples.flatMap((sample) => {
    const text = sample.value as string
    if (text.length > MAX_LENGTH || /[<>]/.test(text)) return []
    const known = formatParts(text)
    if (known) return [known]
    const pieces = splitAtFields(sample, within)
    const parts = LINK.test(text)
      ? linkParts(pieces, isPrivate(column) ? 'none' : leave, privacy, isInPerson(column))
      : textParts(pieces, prefixOf(text), isIdentifier(column.key))
    return parts && parts.length <= MAX_PARTS ? [parts] : []
  })
  return isMost(all.length, samples.length) ? merged(all) : undefined
}

/** The parts of an email, an address or the like, or of several with commas between them. */
function formatParts(text: string): Part[] | undefined {
  const parts = text.split(/([,;] ?)/, MAX_PARTS + 1).map((piece, i): Part | undefined => {
    if (i % 2 === 1) return textPart(piece)
    const name = FORMATS.find((each) => isOfFormat(each, piece))
    return name && { kind: 'format', name }
  })
  return parts.includes(undefined) ? undefined : (parts as Part[])
}

type Piece = string | Part

/** A sample's text, with a slot wherever it has the value of one of `paths`. */
function splitAtFields(sample: Sample, paths: readonly string[]): Piece[] {
  const split = (piece: Piece, isFirst: boolean, path: string, value: string): Piece[] => {
    if (typeof piece !== 'string' || value === '') return [piece]
    const from = isFirst && !piece.startsWith(value) ? pathStart(piece) : 0
    const at = indexOfWhole(piece.slice(from), value)
    if (at < 0) return [piece]
    const after = split(piece.slice(from + at + value.length), false, path, value)
    return [piece.slice(0, from + at), { kind: 'field', path }, ...after]
  }
  return paths.reduce(
    (pieces: Piece[], path) =>
      pieces.flatMap((piece, i) => split(piece, i === 0, path, String(fieldOf(sample, path)?.value ?? ''))),
    [sample.value as string],
  )
}

function linkParts(pieces: readonly Piece[], leave: Leave, privacy: Privacy, isPersons: boolean): Part[] {
  const parts = linkPartsOf(pieces, leave, privacy)
  const isPattern = parts.some(({ kind }) => kind !== 'text' && kind !== 'word' && kind !== 'origin')
  // A person's link with no id in it is their own site.
  if (leave !== 'none' && (isPattern || !isPersons)) return parts
  // With every word withheld, a link is worth a form only for the fields that it follows.
  const last = parts.findLastIndex(({ kind }) => kind === 'field')
  const origin: Part[] = String(pieces[0]).startsWith('/') ? [] : [{ kind: 'origin' }]
  if (last < 0) return [...origin, textPart('/'), { kind: 'word' }]
  const query = parts.findIndex((part, i) => i > last && part.kind === 'text' && /[?#.]/.test(part.text))
  return parts.slice(0, query < 0 ? undefined : query)
}

/** `undefined` where a withheld word would be the better part of it, since the guess then reads better. */
function textParts(pieces: readonly Piece[], prefix: string, isId: boolean): Part[] | undefined {
  const [first, second] = pieces as [string, Piece?]
  const start = first.startsWith(prefix) ? prefix : ''
  const parts = second
    ? pieces.flatMap((piece, i) =>
        typeof piece !== 'string' ? piece : i === 0 ? codeParts(piece, start) : partsOf(piece),
      )
    : codeParts(first, start)
  const has = (test: (part: Part) => boolean): boolean => parts.some(test)
  const isCode = has(
    (part) =>
      ['field', 'format', 'date'].includes(part.kind) || (part.kind === 'run' && part.classes !== 'A'),
  )
  const isLong = has((part) => part.kind === 'format' || (part.kind === 'run' && part.min >= LONG_RUN))
  const hasSpace = pieces.some((piece) => typeof piece === 'string' && /\s/.test(piece))
  const hasWord = has(({ kind }) => kind === 'word')
  return (hasWord ? !hasSpace && (isId || isLong) : isCode) ? parts : undefined
}

/** Forms that differ only in their runs become one. */
function merged(all: readonly Part[][]): string[] {
  const groups = new Map<string, { parts: Part[]; count: number }>()
  for (const parts of all) {
    // Ids of 10 and of 22 letters are two generations, with none between them.
    const sizeOf = ({ classes, min }: Run): number | '' =>
      /[Aa]/.test(classes) && min >= 8 ? Math.round(Math.log2(min)) : ''
    const skeleton = parts
      .map((part) => (part.kind === 'run' ? `<${sizeOf(part)}>` : writeForm([part])))
      .join('')
    const group = groups.get(skeleton) ?? { parts, count: 0 }
    const [known, own] = [group.parts, parts].map((each) => each.filter((part) => part.kind === 'run'))
    group.parts = group.parts.map((part) =>
      part.kind === 'run' ? bothRuns(part, own?.[known?.indexOf(part) ?? 0] ?? part) : part,
    )
    group.count++
    groups.set(skeleton, group)
  }
  const commonest = [...groups.values()].sort((a, b) => b.count - a.count).slice(0, MAX_FORMS)
  return commonest
    .filter(({ count }) => count * 5 >= (commonest[0]?.count ?? 0))
    .map(({ parts }) => writeForm(parts))
}
