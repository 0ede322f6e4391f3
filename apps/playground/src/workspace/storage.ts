import type { ZodType } from 'zod'

/** Each draft has a key of its own, so that two tabs do not undo each other's work. */
const PREFIX = 'mocksmith-playground/1/'

export function load<T>(key: string, schema: ZodType<T>): T | undefined {
  try {
    return schema.parse(JSON.parse(localStorage.getItem(PREFIX + key) ?? ''))
  } catch {
    return undefined
  }
}

/** `undefined` forgets the key. Returns whether it worked: storage may be full, or turned off. */
export function save(key: string, value: unknown): boolean {
  try {
    if (value === undefined) localStorage.removeItem(PREFIX + key)
    else localStorage.setItem(PREFIX + key, JSON.stringify(value))
    return true
  } catch {
    return false
  }
}
