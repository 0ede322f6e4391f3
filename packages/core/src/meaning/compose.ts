import type { Random } from '../base/random/random'
import { capitalized, titleCased } from './ascii'
import { mixtureOf, partsOf, patternsOf, type Topic } from './content'
import type { Context } from './context'
import type { Locale } from './locale'

const GAP = /\{(\w+)\}|\[(.*?)\]/g

/**
 * One column of an entry on a topic: a fixed one, or a pattern filled in. The same stream gives the same
 * entry for each column, so a title and its description belong together.
 */
export function compose({ locale, place }: Context, topic: Topic, random: Random, column = 0): string {
  const [all, patterns] = [mixtureOf(locale, topic), patternsOf(locale, topic)]
  // A long list has used each fixed entry by now.
  const isLate = patterns.length > 0 && (place.position ?? 0) >= all.length
  const entry = random.pick(isLate ? patterns : all)
  if (!patterns.includes(entry)) return entry[column] ?? ''
  const chosen = new Map<string, string>()
  let text = ''
  for (const part of entry.slice(0, column + 1)) text = filled(part, locale, random, chosen)
  return capitalized(text)
}

/** A pattern with its gaps filled. */
export function fill(pattern: string, locale: Locale, random: Random): string {
  const text = filled(pattern, locale, random, new Map())
  return pattern.startsWith('{') ? capitalized(text) : text
}

function filled(pattern: string, locale: Locale, random: Random, chosen: Map<string, string>): string {
  return pattern.replace(GAP, (_, name: string | undefined, choices: string) => {
    if (name === undefined) return random.pick(choices.split('/'))
    const list = name.toLowerCase()
    const part = chosen.get(list) ?? random.pick(partsOf(locale, list))
    chosen.set(list, part)
    return name === list ? part : titleCased(part)
  })
}
