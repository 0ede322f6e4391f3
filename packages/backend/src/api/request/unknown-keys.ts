import { isPlain, type Outline } from '@mocksmith/core/adapter'
import { outlineOfPart, type Path } from '../../values/paths'

/** The keys of a body that its schema would drop, at any depth, as in `items.0.qty`. */
export function unknownKeysIn(value: unknown, outline: Outline | undefined, above: Path = []): string[] {
  if (!outline) return []
  if (Array.isArray(value))
    return value.flatMap((item, i) => unknownKeysIn(item, outline.item, [...above, i]))
  if (!isPlain(value) || !outline.types.has('object')) return []
  return Object.keys(value).flatMap((key) => {
    const part = outlineOfPart(outline, value, key)
    return part ? unknownKeysIn(value[key], part, [...above, key]) : [[...above, key].join('.')]
  })
}
