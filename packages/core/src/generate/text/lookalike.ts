import type { Random } from '../../base/random/random'
import { DIGITS, LOWER, UPPER } from './words'

/** The last run of letters and digits that holds a digit. */
const SERIAL = /[a-z]*\d[a-z\d]*(?=\D*$)/i
/** What comes before this many characters may be a timestamp or a version, which must stay. */
const CHANGED = 12
const MAX_LENGTH = 500

/**
 * Another code of the same make, or `undefined` if the text has no digit. A number at its end counts
 * on by `step` (`INV-0042` gives `INV-0043`); a mix of letters and digits is drawn again.
 */
export function lookalike(text: string, random: Random, step: number): string | undefined {
  if (text.length > MAX_LENGTH || !/\d/.test(text)) return undefined
  return text.replace(SERIAL, (run) => {
    const [, letters, number] = /^([a-z]{0,4})(\d+)$/i.exec(run) ?? []
    if (number) return letters + String(BigInt(number) + BigInt(step)).padStart(number.length, '0')
    const size = /^(?:0x)?[\da-f]+$/i.test(run) ? 6 : 26
    const alphabetOf = (char: string): string =>
      [LOWER.slice(0, size), UPPER.slice(0, size)].find((alphabet) => alphabet.includes(char)) ?? DIGITS
    const kept = Math.max(run.startsWith('0x') ? 2 : 0, run.length - CHANGED)
    return run.slice(0, kept) + [...run.slice(kept)].map((char) => random.pick(alphabetOf(char))).join('')
  })
}
