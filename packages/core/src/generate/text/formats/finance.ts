import { characters, clamp, DIGITS } from '../words'
import type { Format } from './format'

export function creditCard(): Format {
  return {
    shape: /^\d(?:[ -]?\d){11,18}$/,
    check: passesLuhn,
    draw(random, { min, max }) {
      const length = clamp(clamp(16, min, max), 12, 19)
      return withLuhnDigit(`411111${characters(random, DIGITS, length - 7)}0`, length - 1)
    },
    // Any one digit can settle the sum, and an affix may have claimed the last.
    repair: (text, random) =>
      withLuhnDigit(text, random.chance(0.5) ? text.length - 1 : random.below(text.length || 1)),
  }
}

function passesLuhn(text: string): boolean {
  const digits = [...text.replace(/\D/g, '')].reverse().map(Number)
  const sum = digits.reduce((total, digit, i) => total + (i % 2 ? 2 * digit - (digit > 4 ? 9 : 0) : digit), 0)
  return sum % 10 === 0
}

function withLuhnDigit(text: string, index: number): string {
  return (
    [...DIGITS].map((digit) => text.slice(0, index) + digit + text.slice(index + 1)).find(passesLuhn) ?? text
  )
}

/** Countries with the length of their IBAN and, where it has letters, a made-up bank code. */
const COUNTRIES: readonly (readonly [code: string, length: number, bank?: string])[] = [
  ['DE', 22],
  ['FR', 27],
  ['GB', 22, 'TEST'],
  ['ES', 24],
  ['NL', 18, 'TEST'],
  ['IT', 27, 'X'],
  ['CH', 21],
  ['AT', 20],
  ['BE', 16],
  ['NO', 15],
  ['PL', 28],
  ['PT', 25],
]

export function iban(): Format {
  return {
    shape: /^[A-Z]{2}(?!0[01]|99)\d\d[A-Z\d]{11,30}$/,
    check: (text) => withCheckDigits(text) === text,
    placesAffixes: true,
    draw(random, { prefix, suffix, min, max }) {
      const fitting = COUNTRIES.filter(
        ([code, size]) => code.startsWith(prefix.slice(0, 2)) && size >= min && size <= max,
      )
      const [code, size, bank = ''] =
        fitting.length > 0 ? random.pick(fitting) : ['DE', clamp(clamp(22, min, max), 15, 34)]
      const start = prefix + `${code}00${bank}`.slice(prefix.length)
      const text = start + characters(random, DIGITS, size - start.length - suffix.length) + suffix
      if (prefix.length <= 2) return withCheckDigits(text)
      // The prefix has fixed the check digits, so the account number gives way.
      const at = text.length - suffix.length - 2
      const variants = Array.from(
        { length: 100 },
        (_, n) => text.slice(0, at) + String(n).padStart(2, '0') + suffix,
      )
      return variants.map(withCheckDigits).find((variant) => variant.startsWith(prefix))
    },
    repair: withCheckDigits,
  }
}

/** ISO 7064 mod 97-10. */
function withCheckDigits(text: string): string {
  let remainder = 0
  for (const char of `${text.slice(4)}${text.slice(0, 2)}00`) {
    const value = parseInt(char, 36)
    remainder = (remainder * (value > 9 ? 100 : 10) + value) % 97
  }
  return text.slice(0, 2) + String(98 - remainder).padStart(2, '0') + text.slice(4)
}
