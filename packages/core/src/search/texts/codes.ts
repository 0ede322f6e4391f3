import type { Random } from '../../base/random/random'
import { characters, DIGITS, word } from '../../generate/text/words'
import { capital, type TextTools } from './makers'

/** The usual length and start of card numbers, ISBNs, barcodes, routing numbers and IMEIs. */
const CHECKSUMMED = Object.entries({
  16: '4',
  15: '35',
  13: '978',
  12: '0',
  11: '1',
  10: '0',
  9: '0',
  8: '9',
})

export const digits = (random: Random, length: number): string =>
  random.int(1, 9) + characters(random, DIGITS, length - 1)
const hex = (random: Random, length: number): string => characters(random, '0123456789abcdef', length)

export function passwords({ random }: TextTools): string[] {
  return [[5, 4], [5], [9, 8]].map(
    (lengths) => `${lengths.map((length) => capital(word(random, length))).join('')}${digits(random, 2)}!`,
  )
}

export function numbers({ random }: TextTools): string[] {
  const [two, four, six] = [2, 4, 6].map((length) => digits(random, length)) as [string, string, string]
  return [two, '1', `${two}.${digits(random, 2)}`, four, '0', '0.5', '-1', six]
}

/** A number of each usual length with every last digit, one of which meets a mod-10 checksum. Mod 11 may take two. */
export function* checksummed({ random }: TextTools): Iterable<string> {
  for (const [length, start] of [...CHECKSUMMED.toReversed(), ...CHECKSUMMED]) {
    const body = start + digits(random, Number(length) - start.length - 1)
    for (const last of DIGITS) yield body + last
  }
}

export function hashes({ random }: TextTools): string[] {
  return [24, 32, 40, 64].flatMap((length) => [hex(random, length), `0x${hex(random, length)}`])
}

export function colours({ random }: TextTools): string[] {
  return [
    `#${hex(random, 6)}`,
    hex(random, 6),
    `#${hex(random, 3)}`,
    `rgb(${[0, 0, 0].map(() => random.below(256)).join(', ')})`,
    'red',
  ]
}

export function* tokens({ format, random }: TextTools): Iterable<unknown> {
  yield* ['base64', 'jwt', 'base64url'].map(format)
  yield* ['eyJpZCI6MX0=', `Bearer ${hex(random, 32)}`]
}

export function postcodes({ random }: TextTools): string[] {
  const groups = (...lengths: number[]): string => lengths.map((length) => digits(random, length)).join('-')
  return [groups(5), groups(3), groups(3, 2, 4), 'SW1A 1AA', 'K1A 0B1']
}
