import type { Random } from '../../../base/random/random'
import { characters, clamp, wantsDistinct, words } from '../words'
import type { Pool } from './char-pool'
import type { CharSet } from './char-set'
import type { TreeOf } from './tree'

/** A run that must be this long is a token, unless it may hold spaces. */
const TOKEN_LENGTH = 16

/** A run of one set, such as `\d+` or `[a-z]{2,8}`, of `min` to `max` characters. */
export function sampleRun(
  random: Random,
  run: TreeOf<'repeat'>,
  set: CharSet,
  min: number,
  max: number,
): string {
  const { pool } = set
  if (run.least === run.most) return characters(random, pool.chars, min)
  if (wantsDistinct(random)) {
    const widest = pool.style === 'blank' || pool.chars.length === 1 ? 0 : 8
    return characters(random, pool.chars, clamp(widest, min, max))
  }
  const length = naturalLength(random, pool, min, max)
  if (pool.style === 'digits' && length > 1 && pool.chars[0] === '0' && pool.chars.length > 1) {
    return pool.chars[random.int(1, pool.chars.length - 1)] + characters(random, pool.chars, length - 1)
  }
  const isToken = run.least >= TOKEN_LENGTH && pool.separator !== ' '
  if (isToken || (pool.style !== 'lower-words' && pool.style !== 'upper-words')) {
    return characters(random, pool.chars, length)
  }
  const text = inStyle(pool, words(random, length, length > TOKEN_LENGTH ? pool.separator : ''))
  if (hasAlphabet(pool)) return text
  return text.replace(/[a-z]/gi, (letter) => (pool.chars.includes(letter) ? letter : random.pick(pool.chars)))
}

/** A word to replace one letter of `initial` and the `piece` drawn for the run after it, if both allow one. */
export function asOneWord(
  random: Random,
  initial: CharSet,
  run: TreeOf<'repeat'>,
  piece: string,
): string | undefined {
  if (run.body.kind !== 'set' || run.least === run.most || run.least >= TOKEN_LENGTH) return undefined
  const [first, rest] = [initial.pool, run.body.set.pool]
  if (!hasAlphabet(first) || !hasAlphabet(rest) || wantsDistinct(random)) return undefined
  const text = words(random, piece.length + 1, rest.separator)
  return inStyle(first, text.slice(0, 1)) + inStyle(rest, text.slice(1))
}

/** Whether the pool starts with all 26 letters of the case that its style names. */
function hasAlphabet({ chars, style }: Pool): boolean {
  return style === 'lower-words'
    ? chars[25] === 'z'
    : style === 'upper-words' && chars[0] === 'A' && chars[25] === 'Z'
}

function inStyle({ style }: Pool, text: string): string {
  return style === 'upper-words' ? text.toUpperCase() : text
}

function naturalLength(random: Random, { style }: Pool, min: number, max: number): number {
  if (style === 'blank') return min
  if (style === 'marks') return min === 0 && max > 0 ? random.below(2) : min
  const shortest = style === 'digits' ? clamp(1, min, max) : clamp(Math.min(4, max - 1) || 1, min, max)
  return random.int(shortest, Math.min(max, shortest + (style === 'digits' ? 2 : 4)))
}
