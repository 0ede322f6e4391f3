import { DIGITS, LOWER, UPPER } from '../words'
import type { CharSet, Range } from './char-set'

/** The most readable members of a set, and how a run of them should look. */
export interface Pool {
  /** Empty only when the set is. */
  readonly chars: readonly string[]
  readonly style: 'lower-words' | 'upper-words' | 'digits' | 'letters' | 'marks' | 'blank'
  /** What may stand between words. */
  readonly separator: string
}

const COMMON_MARKS = '-_!#$%&*+.@?'
export const PRINTABLE = `${LOWER}${DIGITS}${UPPER}${COMMON_MARKS}:/=,;~^|()[]{}<>'"\`\\ `

/** Everyday letters of widely used scripts, then emoji: tried before any scan of Unicode. */
const SCRIPTS: readonly Range[] = [
  [0xe0, 0xf6],
  [0xc0, 0xd6],
  [0x430, 0x44f],
  [0x410, 0x42f],
  [0x3b1, 0x3c9],
  [0x391, 0x3a1],
  [0x4e00, 0x4e5f],
  [0x3042, 0x3093],
  [0x30a2, 0x30f3],
  [0xac00, 0xac3f],
  [0x627, 0x63a],
  [0x5d0, 0x5ea],
  [0x905, 0x939],
  [0xe01, 0xe2e],
  [0x1f600, 0x1f60e],
]

const MOST_PER_RANGE = 96
const SCAN_STEP = 0x800

export function readablePool(set: CharSet): Pool {
  if (set.literal !== undefined) return pool([set.literal], /\s/.test(set.literal) ? 'blank' : 'marks')
  const ascii = membersIn(set, PRINTABLE)
  // Under the `i` flag, the case that the author wrote is the one that they expect.
  const written = set.flags.includes('i') ? membersIn(set, ascii.join(''), set.flags.replace('i', '')) : ascii
  const members = (written.length > 0 ? written : ascii).join('')
  const among = (alphabet: string): string[] => [...alphabet].filter((char) => members.includes(char))
  const [lower, upper, digits] = [among(LOWER), among(UPPER), among(DIGITS)]

  if (lower.length > 20 || upper.length > 20) {
    const isWildcard = members.length > 80
    const chars = isWildcard && lower.length > 0 ? lower : [...lower, ...upper, ...digits]
    return pool(chars, lower.length > 20 ? 'lower-words' : 'upper-words', among(' -_')[0])
  }
  const isHex = lower.join('') === 'abcdef' && upper.join('') === 'ABCDEF'
  if (lower.length + upper.length > 0) return pool([...digits, ...lower, ...(isHex ? [] : upper)], 'letters')

  const foreign = set.clues.exotic ? scriptMembers(set) : []
  if (foreign.length > 0) return pool(foreign, 'letters')
  if (digits.length > 0) return pool(digits, 'digits')
  const marks = members.length > 16 ? among(COMMON_MARKS) : [...members.replace(' ', '')]
  if (marks.length > 0) return pool(marks, 'marks')
  if (members !== '') return pool([...members].slice(-1), members.endsWith(' ') ? 'blank' : 'marks')
  const rare = rareMembers(set)
  return pool(rare, /^\s/.test(rare[0] ?? '') ? 'blank' : 'letters')
}

function pool(chars: readonly string[], style: Pool['style'], separator = ''): Pool {
  return { chars, style, separator }
}

/** Members outside printable ASCII. Only a set with none in any likely place costs a scan. */
function rareMembers(set: CharSet): string[] {
  let found = scriptMembers(set)
  if (found.length === 0) found = membersIn(set, '\n\t' + namedCharacters(set))
  const end = /[uv]/.test(set.flags) ? 0x110000 : 0x10000
  for (let first = 0; found.length === 0 && first < end; first += SCAN_STEP) {
    found = membersIn(set, spell([first, first + SCAN_STEP - 1], SCAN_STEP))
  }
  const visible = found.filter((char) => !/\p{C}/u.test(char))
  return (visible.length > 0 ? visible : found).slice(0, MOST_PER_RANGE)
}

function scriptMembers(set: CharSet): string[] {
  for (const range of SCRIPTS) {
    if (range[0] > 0xffff && !/[uv]/.test(set.flags)) break
    const found = membersIn(set, spell(range))
    if (found.length > 8) return found
  }
  return []
}

/** The first characters of each range that the set names outside printable ASCII. */
export function namedCharacters(set: CharSet, most = MOST_PER_RANGE): string {
  return set.clues.ranges.map((range) => spell(range, most)).join('')
}

function spell([first, last]: Range, most = MOST_PER_RANGE): string {
  const length = Math.min(last - first + 1, most)
  return String.fromCodePoint(...Array.from({ length }, (_, i) => first + i))
}

function membersIn(set: CharSet, text: string, flags = set.flags): string[] {
  const found = text.match(new RegExp(set.source, `${flags}g`)) ?? []
  // A `v` class may also match longer strings, or the empty one.
  return flags.includes('v') ? found.filter((match) => [...match].length === 1) : [...new Set(found)]
}
