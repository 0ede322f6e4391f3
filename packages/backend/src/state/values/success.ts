import type { Outline } from '@mocksmith/core/adapter'
import type { Plain } from '../../values/paths'
import { phrase } from '../read/words'
import { fitted, NO_FIT } from './fit'

/** What each field of an envelope says when all went well, the best first. `null` is any empty value. */
const SIGNS: readonly (readonly [RegExp, readonly unknown[]])[] = [
  [/^(is)?(ok|success|successful|succeeded)$/, [true]],
  [/^(has|is)?errors?(code|message|msg)?$/, [false, null, [], 0, '']],
  [/^(status|result)$/, ['ok', 'success', true]],
  [/^(status|http)?code$|^status$/, [200]],
  [/^(message|msg)$/, ['OK']],
]

/** The fields by which an envelope says that a request succeeded. */
export function successIn(envelope: Outline): Plain {
  const entries = [...envelope.fields].flatMap(([key, field]) => {
    const signs =
      field.defaultValue === undefined
        ? SIGNS.filter(([name]) => name.test(phrase(key))).flatMap(([, values]) => values)
        : []
    // Text takes any value as its digits, and a choice in any case.
    const isItsType = (value: unknown): boolean =>
      typeof value === 'string' || !field.types.has('string') || value === null
    const values = signs.filter(isItsType).map((value) => fitted(value, field))
    return values
      .filter((value) => value !== NO_FIT)
      .slice(0, 1)
      .map((value) => [key, value] as const)
  })
  return Object.fromEntries(entries)
}
