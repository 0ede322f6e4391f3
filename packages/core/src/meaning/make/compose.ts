import type { Random } from '../../base/random/random'
import { capitalized, titleCased } from './spelling'
import { mixtureOf, partsOf, patternsOf, type Topic } from './content'
import { outermost, type Scene } from '../relate'

const GAP = /\{(\w+)\}|\[(.*?)\]/g

/**
 * One column of an entry on a topic: a fixed one, or a pattern filled in. The same stream gives the same
 * entry for each column, so a title and its description belong together.
 */
export function compose({ locale, place }: Scene, topic: Topic, random: Random, column = 0): string {
  const [all, patterns] = [mixtureOf(locale, topic), patternsOf(locale, topic)]
  // A long list has used each fixed entry by now.
  const isLate = patterns.length > 0 && (place.position ?? 0) >= all.length
  const entry = random.pick(isLate ? patterns : all)
  if (!patterns.includes(entry)) return entry[column] ?? ''
  const chosen = new Map<string, string>()
  const partOf = (list: string): string =>
    chosen.get(list) ?? (chosen.set(list, random.pick(partsOf(locale, list))).get(list) as string)
  let text = ''
  for (const part of entry.slice(0, column + 1)) text = filled(part, random, partOf)
  return capitalized(text)
}

/** One of some patterns, filled in. A gap gets the same entry throughout the record and the objects that it holds one of. */
export function composeFrom(scene: Scene, patterns: readonly string[]): string {
  // The gaps already differ from row to row. Choices that took turns too would only repeat with them.
  const random = patterns[0]?.includes('{') ? scene.random : scene.place.distinctRandom()
  const pattern = random.pick(patterns)
  const whole = scene.record && outermost(scene.record, (_, { index }) => index === undefined)
  const text = filled(pattern, random, (list) => scene.identity(whole).pick(partsOf(scene.locale, list)))
  return pattern.startsWith('{') ? capitalized(text) : text
}

function filled(pattern: string, random: Random, partOf: (list: string) => string): string {
  return pattern.replace(GAP, (_, name: string | undefined, choices: string) => {
    if (name === undefined) return random.pick(choices.split('/'))
    const list = name.toLowerCase()
    return name === list ? partOf(list) : titleCased(partOf(list))
  })
}
