import { mix } from '../../../base/random/hash'
import type { Random } from '../../../base/random/random'
import type { TextFormat } from '../../../schema/rules'
import { BASE36, characters, clamp, DIGITS, LOWER, UPPER } from '../words'
import type { Format } from './format'
import { recentInstant } from './time'

export const HEX = '0123456789abcdef'
const BASE62 = DIGITS + UPPER + LOWER
const CROCKFORD = '0123456789ABCDEFGHJKMNPQRSTVWXYZ'

export function uuid({ name, version }: TextFormat): Format {
  const digit = Number(version?.slice(1) ?? 4)
  return {
    get shape() {
      const [third, fourth] =
        name === 'guid' ? ['[\\da-f]', '[\\da-f]'] : [version ? digit : '[1-8]', '[89ab]']
      return new RegExp(
        `^[\\da-f]{8}-[\\da-f]{4}-${third}[\\da-f]{3}-${fourth}[\\da-f]{3}-[\\da-f]{12}$`,
        'i',
      )
    },
    draw(random, _, refDate) {
      // Through `below`, or the items of a list that share one state would share one UUID.
      const last = mix(random.below(2 ** 32))
      const time = digit === 7 ? Math.max(recentInstant(random, refDate), 0) : 0
      const first = digit === 7 ? time / 2 ** 16 : random.uint32()
      const second =
        ((digit === 7 ? time % 2 ** 16 : random.uint32()) << 16) | (digit << 12) | (random.uint32() & 0xfff)
      return spellUuid(first, second, (random.uint32() >>> 2) | 0x80000000, last)
    },
  }
}

function spellUuid(a: number, b: number, c: number, d: number): string {
  const h = hexCode
  // One call makes a flat string, several times faster than joining pieces.
  // prettier-ignore
  return String.fromCharCode(
    h(a, 28), h(a, 24), h(a, 20), h(a, 16), h(a, 12), h(a, 8), h(a, 4), h(a, 0), 45,
    h(b, 28), h(b, 24), h(b, 20), h(b, 16), 45, h(b, 12), h(b, 8), h(b, 4), h(b, 0), 45,
    h(c, 28), h(c, 24), h(c, 20), h(c, 16), 45, h(c, 12), h(c, 8), h(c, 4), h(c, 0),
    h(d, 28), h(d, 24), h(d, 20), h(d, 16), h(d, 12), h(d, 8), h(d, 4), h(d, 0),
  )
}

function hexCode(bits: number, shift: number): number {
  const value = (bits >>> shift) & 15
  return 48 + value + (((9 - value) >> 31) & 39)
}

export function nanoid({ length = 21 }: TextFormat): Format {
  return {
    shape: new RegExp(`^[\\w-]{${length}}$`),
    draw: (random) => characters(random, `${BASE62}_-`, length),
  }
}

export function cuid(): Format {
  return {
    shape: /^[cC][\da-z]{8,}$/,
    draw: (random, { min, max }) => `c${characters(random, BASE36, Math.max(clamp(25, min, max), 9) - 1)}`,
  }
}

export function cuid2(): Format {
  return {
    shape: /^[\da-z]+$/,
    draw: (random, { min, max }) => random.pick(LOWER) + characters(random, BASE36, clamp(24, min, max) - 1),
  }
}

export function ulid(): Format {
  return {
    shape: /^[0-7][\dA-HJKMNP-TV-Z]{25}$/i,
    draw: (random, _, refDate) =>
      stamp(random, refDate, 1, CROCKFORD, 10) + characters(random, CROCKFORD, 16),
  }
}

export function xid(): Format {
  const alphabet = BASE36.slice(0, 32)
  return {
    shape: /^[\da-v]{20}$/i,
    draw: (random, _, refDate) =>
      stamp(random, refDate, 4000, alphabet, 6) + characters(random, alphabet, 13) + random.pick('0g'),
  }
}

export function ksuid(): Format {
  return { shape: /^[\da-z]{27}$/i, draw: (random) => `2${characters(random, BASE62, 26)}` }
}

/** A recent time, counted in `unit` milliseconds and written in base 32. */
function stamp(random: Random, refDate: number, unit: number, alphabet: string, length: number): string {
  let rest = Math.floor(Math.max(recentInstant(random, refDate), 0) / unit)
  let text = ''
  for (; text.length < length; rest = Math.floor(rest / 32)) text = alphabet[rest % 32] + text
  return text
}
