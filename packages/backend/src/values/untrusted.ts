import { MockError } from '@mocksmith/core'
import { refusal } from '../errors'
import type { Path } from './paths'

export const MAX_LEVELS = 200

/** `__proto__` is a trap for whatever reads the row later, and the other would pass for `list()` and its kin. */
const RESERVED_KEYS = ['__proto__', '~mocksmith']

/** Refuses parsed JSON that is too deep to walk, or has a key that is not plain data. */
export function expectPlainData(json: unknown, path: (string | number)[] = []): void {
  if (typeof json !== 'object' || json === null) return
  if (path.length >= MAX_LEVELS)
    throw new MockError(`The data is nested over ${MAX_LEVELS} levels deep.`, { code: 'limit' })
  const isList = Array.isArray(json)
  for (const [key, part] of Object.entries(json)) {
    path.push(isList ? Number(key) : key)
    if (RESERVED_KEYS.includes(key)) throw refusal('invalid', [...path] as Path, 'This key is not allowed')
    expectPlainData(part, path)
    path.pop()
  }
}
