import type { FieldName } from './field'
import { anyOf } from './key-words'
import { isMereWrapper, isWrapper, type Surroundings } from './outline'
import { identityOf } from './subject'
import { isA } from './subject-nouns'

/** Under a plural, these are some of those things: `tracks.items`, `thumbnails.small`. */
const isMember = anyOf('items default small medium large high standard original sizes variants')
/** Subjects that say nothing about the objects nested in them. */
const isMinor = anyOf('thing tag category variant')

/** What the outline of an object under this name is told of the object above. */
export function surroundingsOf(name: FieldName): Surroundings {
  const { key, outline, item } = name
  if (key === undefined) return {}
  const own = item ? undefined : outline.field(key)
  const { subject } = identityOf(outline)
  return {
    key: tellingKey(name),
    isEchoed: own !== undefined && outline.hasNamesake(own),
    isItem: item || (outline.isItem && isWrapper(key)),
    setting: subject === undefined || isMinor(subject) ? outline.setting : subject,
  }
}

/** The key that tells what an object is: its own, or in `issues.nodes` and `user.data` the one above. */
function tellingKey({ key, outline, item }: FieldName): string | undefined {
  if (outline.key === undefined) return key
  const isOneOfMany = isMember(key) && outline.isPlural
  const isOfProduct = key === 'variants' && !isA(identityOf(outline).subject, 'file')
  return isMereWrapper(key, item) || (isOneOfMany && !isOfProduct) ? outline.key : key
}
