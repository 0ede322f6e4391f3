import type { LearnOptions, Profile } from '../base/types/profile'
import type { Schema } from '../base/types/schema'
import { profileOf, type Observed } from '../learn/profile'
import { stalePlaces, type StalePlace } from '../learn/stale'
import { planFor } from '../preset'
import { parseForm } from '../profile/forms'
import { expectProfile } from '../profile/read'

/** A real record, the schema that it came under, and the name of its table. */
export interface NamedRecord {
  readonly name: string
  readonly schema: Schema
  readonly record: unknown
}

/** As `learn`, for the records of several tables. Those of one table may be views with different schemas. */
export function learnAll(records: readonly NamedRecord[], keep: LearnOptions['keep']): Profile {
  const sets = new Map(records.map(({ name }) => [name, [] as Observed[]]))
  for (const { name, schema, record } of records) sets.get(name)?.push({ node: planFor(schema).node, record })
  return profileOf(sets, keep)
}

/** The places where a profile no longer fits the schemas, which go by their names. */
export function findStale(profile: Profile, schemas: ReadonlyMap<string, Schema>): StalePlace[] {
  const nodes = new Map([...schemas].map(([name, schema]) => [name, planFor(schema).node]))
  return stalePlaces(expectProfile(profile), nodes)
}

/** Every word of the records that a profile holds: whole values, and the forms that have a word in them. */
export function keptWords({ schemas }: Profile): { name: string; path: string; words: string[] }[] {
  const hasWord = (form: string): boolean =>
    parseForm(form)?.some((part) => part.kind === 'text' && /[\p{L}\p{N}]/u.test(part.text)) ?? false
  return Object.entries(schemas).flatMap(([name, fields]) =>
    Object.entries(fields).flatMap(([path, facts]) => {
      const words = [...Object.keys(facts.words ?? {}), ...(facts.forms ?? []).filter(hasWord)]
      return words.length > 0 ? { name, path, words } : []
    }),
  )
}
