import type { Random } from '../../base/random/random'
import type { TextRules } from '../../schema/rules'
import { inCase } from './constraints'
import type { Format } from './formats/format'
import { filler, words } from './words'

/** The fixed parts of a draft: a string's own affixes, and samples of its regexes. */
export interface Pieces {
  prefix: string
  suffix: string
  infixes: TextRules['infixes']
}

export function piecesOf({ prefixes, suffixes, infixes }: TextRules): Pieces {
  const longest = (texts: readonly string[]): string =>
    texts.reduce((a, b) => (b.length > a.length ? b : a), '')
  const ordered = infixes.length > 1 ? infixes.toSorted((a, b) => a.position - b.position) : infixes
  return { prefix: longest(prefixes), suffix: longest(suffixes), infixes: ordered }
}

/** The pieces in order, with words between them. With `sparing`, only as many as length needs. */
export function aroundWords(
  random: Random,
  rules: TextRules,
  pieces: Pieces,
  separator: string,
  sparing = false,
): string {
  const { prefix, suffix, infixes } = pieces
  let rest = infixes.reduce((total, { text }) => total + text.length, suffix.length)
  let draft = prefix
  const fill = (least: number, most: number): string =>
    inCase(
      rules,
      sparing
        ? words(random, Math.max(least, 0), separator)
        : filler(random, Math.max(least, 0), most, separator),
    )
  for (const [i, { text, position }] of infixes.entries()) {
    const [needed, spare] = [rules.min - draft.length - rest, rules.max - draft.length - rest]
    const gap = position - draft.length
    if (i === 0 || gap > 0) draft += fill(Math.max(gap, Math.ceil(needed / 2)), Math.ceil(spare / 2))
    draft += text
    rest -= text.length
  }
  return draft + fill(rules.min - draft.length - rest, rules.max - draft.length - rest) + suffix
}

/** Text of the format, with the pieces worked in. Each `attempt` places them in another way. */
export function aroundFormat(
  random: Random,
  rules: TextRules,
  pieces: Pieces,
  format: Format,
  refDate: number,
  attempt: number,
): string | undefined {
  const { prefix, suffix, infixes } = pieces
  const inserts = format.placesAffixes === true && attempt % 4 < 3
  const extra = inserts ? infixes.reduce((total, { text }) => total + text.length, 0) : 0
  const drawn = format.draw(
    random,
    { min: rules.min - extra, max: rules.max - extra, prefix, suffix },
    refDate,
  )
  if (drawn === undefined) return undefined
  let draft = inCase(rules, drawn)
  if (!format.placesAffixes) draft = overlay(overlay(draft, prefix, 0), suffix, draft.length - suffix.length)
  for (const { text, position } of infixes) {
    if (draft.includes(text, position)) continue
    const anywhere = random.int(position, Math.max(position, draft.length - text.length))
    draft = inserts
      ? insert(draft, text, attempt % 4 === 2 ? anywhere : undefined, suffix)
      : overlay(draft, text, anywhere)
  }
  return draft
}

function overlay(text: string, piece: string, at: number): string {
  return text.slice(0, Math.max(at, 0)) + piece + text.slice(at + piece.length)
}

/** Unless told where, puts a piece where an address has room: as its domain, by its `@`, or at its end. */
function insert(text: string, piece: string, at: number | undefined, suffix: string): string {
  const sign = text.indexOf('@')
  if (at === undefined && sign >= 0 && piece.includes('@')) {
    const ending = /\.[a-z]{2,}$/i.test(piece)
      ? ''
      : `${/[@.]$/.test(piece) ? '' : '.'}${text.slice(sign + 1)}`
    return text.slice(0, sign) + piece + ending
  }
  if (at === undefined && /^[\w.-]+\.(?:com|org|net|io|dev|app)(?:\/|$)/.test(piece)) {
    const moved = text.replace(/example\.(?:com|org|net)/, () => piece.replace(/\/$/, ''))
    if (moved.includes(piece)) return moved
  }
  const index = at ?? (sign >= 0 ? sign : text.length - suffix.length)
  return text.slice(0, index) + piece + text.slice(index)
}
