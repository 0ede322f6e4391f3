import { wordsOf } from '../base/words'
import type { FieldPlace } from '../suggest/fields'

const IDENTIFIER = /^(?:[iusg]?id|[gu]uid|ulid|identifier|number|no|ref|reference|sku)s?$/

/** Whether a key names an id, be it the record's own or another's. */
export function isIdentifier(key: string): boolean {
  const words = wordsOf(key).filter((word) => word !== 'str')
  return IDENTIFIER.test(words.at(-1) ?? '') || words[0] === 'id'
}

/** The key of a field, or of the list that it is an item of. */
export function keyAt({ path }: Pick<FieldPlace, 'path'>): string {
  return path.findLast((key) => typeof key === 'string') ?? ''
}
