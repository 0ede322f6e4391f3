import { memoized } from '../base/lazy'
import type { FieldProfile, Profile } from '../base/types/profile'
import type { FieldPlace, ScalarType } from '../suggest/fields'
import type { KnownPlace, SuggesterAhead } from '../suggest/suggester'
import { describeFacts } from './describe'
import { Entries, type Entry } from './entries'
import { expectProfile, TYPES } from './read'
import { SALT } from './salts'
import { rewritten, valueFrom } from './values'

/** A real page may hold hundreds of items, and each of them lists of its own. */
const MAX_ITEMS = 12

const VALUE_FACTS = ['same', 'words', 'date', 'forms', 'range', 'empty'] as const

/** The suggester of the option `profile`, which is checked once. */
export function suggesterOf(profile: unknown): SuggesterAhead {
  return suggesters(Object(profile) === profile ? (profile as object) : expectProfile(profile))
}

const suggesters = memoized((profile: object) => createSuggester(expectProfile(profile)))

function createSuggester(profile: Profile): SuggesterAhead {
  const entries = new Entries(profile)
  const factsAt = (place: KnownPlace): FieldProfile => entries.at(place)?.facts ?? {}
  return {
    value(type, place, { refDate }, guess) {
      const entry = entries.at(place)
      return entry && valueFrom((tagIn(entry, type) ?? entry).facts, type, place, refDate, guess)
    },
    rewrite: (type, place, value) => rewritten(factsAt(place), type, value),
    isPresent(place) {
      const { filled } = factsAt(place)
      return filled === undefined ? undefined : place.random(SALT.filled).chance(filled)
    },
    prefersNull: (place) => factsAt(place).nulls === true,
    prefersKind: (place, kind) => kind in TYPES && factsAt(place).type === TYPES[kind],
    letters: (place) => factsAt(place).letters,
    length: (place) => lengthFrom(factsAt(place), place),
    decides(place) {
      const { facts = {}, below } = entries.at(place) ?? {}
      return Boolean(below?.size) || VALUE_FACTS.some((fact) => fact in facts)
    },
    explain: (place) => describeFacts(factsAt(place)),
  }
}

/** The branch of a union is chosen at the place of the object, by the field that tells the branches apart. */
function tagIn({ below }: Entry, type: ScalarType): Entry | undefined {
  if (type.kind !== 'choice' || below.size === 0) return undefined
  const isTag = ({ facts: { words } }: Entry): boolean =>
    words !== undefined && Object.keys(words).every((word) => type.values.includes(word))
  return [...below.values()].find(isTag)
}

function lengthFrom({ empty = 0, length }: FieldProfile, place: FieldPlace): number | undefined {
  const random = place.random(SALT.length)
  if (random.chance(empty)) return 0
  const [min, max] = (length ?? []).map((end) => Math.min(end, MAX_ITEMS))
  return min === undefined || max === undefined ? undefined : random.int(min, max)
}
