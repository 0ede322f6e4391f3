import { expect } from 'vitest'
import { MockError, mockInput } from '../../src'
import { acrossSeeds } from '../support'

/** Text for several seeds, each checked by the schema itself. */
export function validTexts(schema, count = 25): string[] {
  const texts = acrossSeeds((options) => mockInput(schema, undefined, options) as string, count)
  expect(texts.filter((text) => !schema.safeParse(text).success)).toEqual([])
  return texts
}

export function expectAll(schema, pattern: RegExp) {
  for (const text of validTexts(schema)) expect(text).toMatch(pattern)
}

/** Whether a valid mock comes out. A `MockError` is the only other outcome allowed. */
export function isSolved(schema, seed: number): boolean {
  try {
    expect(schema.safeParse(mockInput(schema, undefined, { seed })).success).toBe(true)
    return true
  } catch (error) {
    if (error instanceof MockError) return false
    throw error
  }
}
