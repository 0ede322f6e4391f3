import { textPlanOf } from '../generate/text/plan-cache'
import { ANY_TEXT, type TextRules } from '../schema/rules'
import type { Slot } from '../search/slot'
import type { Breach } from './breaches'
import { MAX_CASE, textOfLength } from './sized'

/** The ways to break the length, format, patterns, affixes and case of a string. */
export function* textBreaches(slot: Slot, rules: TextRules, value: string): Iterable<Breach> {
  const { min, max, formats, patterns, prefixes, suffixes, infixes } = rules
  if (min > 0) yield ['too short', [textOfLength(slot, rules, min - 1), value.slice(0, min - 1)]]
  if (max <= MAX_CASE.characters)
    yield ['too long', [textOfLength(slot, rules, max + 1), value.padEnd(max + 1, 'x')]]

  const { refDate } = slot.site.scope.settings
  /** Text that meets every rule but one, if chance or a small change breaks that one. */
  const allBut = (others: Partial<TextRules>, only: Partial<TextRules>): string[] => {
    const [kept, dropped] = [textPlanOf({ ...rules, ...others }), textPlanOf({ ...ANY_TEXT, ...only })]
    const drawn = [1, 2, 3, 4].flatMap((salt) => kept.draw(slot.site.random(salt), refDate) ?? [])
    const texts = [...[value, ...drawn].flatMap(spoilings), ...drawn].filter((text) => !dropped.accepts(text))
    return [...texts.filter((text) => kept.accepts(text)), ...texts].slice(0, 4)
  }
  const without = <T>(items: readonly T[], item: T): T[] => items.filter((other) => other !== item)
  for (const format of formats)
    yield [`invalid ${format.name}`, allBut({ formats: without(formats, format) }, { formats: [format] })]
  for (const pattern of patterns)
    yield ['pattern not matched', allBut({ patterns: without(patterns, pattern) }, { patterns: [pattern] })]
  if (prefixes.length > 0) yield ['wrong start', allBut({ prefixes: [] }, { prefixes })]
  if (suffixes.length > 0) yield ['wrong end', allBut({ suffixes: [] }, { suffixes })]
  for (const infix of infixes)
    yield [
      `lacks ${JSON.stringify(infix.text)}`,
      allBut({ infixes: without(infixes, infix) }, { infixes: [infix] }),
    ]
  if (rules.lowercase) yield ['not lowercase', allBut({ lowercase: false }, { lowercase: true })]
  if (rules.uppercase) yield ['not uppercase', allBut({ uppercase: false }, { uppercase: true })]
}

/** Small changes that keep a text's length. */
function spoilings(text: string): string[] {
  const middle = text.length >> 1
  return [
    text.replace(/[^\p{L}\d]/gu, 'x'),
    text.replace(/\d/g, 'x'),
    text.toLowerCase(),
    text.toUpperCase(),
    ...['!', ' '].flatMap((mark) => [
      text.slice(0, -1) + mark,
      mark + text.slice(1),
      text.slice(0, middle) + mark + text.slice(middle + 1),
    ]),
  ]
}
