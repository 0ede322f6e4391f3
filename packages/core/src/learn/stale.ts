import { fieldBelow, stepsOf, type FieldStep } from '../base/field-path'
import type { FieldProfile, Profile } from '../base/types/profile'
import { formsOf } from '../drift/forms'
import { Entries } from '../profile/entries'
import { parsedForms } from '../profile/forms'
import type { Node } from '../schema/node'
import { misfitsOf } from './misfits'
import { nodesAt } from './schema-paths'

/** A place where a profile no longer fits, and so yields to the schema. */
export interface StalePlace {
  /** The name of the records in the profile. */
  readonly name: string
  /** Empty if it is about all of them. */
  readonly path: string
  readonly reason: string
}

/** Holds each part of a profile against the schema that it is most like. */
export function stalePlaces(profile: Profile, schemas: ReadonlyMap<string, Node>): StalePlace[] {
  return Object.entries(profile.schemas).flatMap(([name, fields]) => {
    const root =
      schemas.get(name) ?? likest(new Entries({ ...profile, schemas: { [name]: fields } }), schemas)
    if (!root) return { name, path: '', reason: 'no schema is like these records' }
    const places = Object.entries(fields).flatMap(([path, facts]) => staleAt(root, stepsOf(path), facts))
    // A field that is gone is named once, and not again for each path beneath it.
    const distinct = new Map(places.map((place) => [`${place.path} ${place.reason}`, { name, ...place }]))
    return [...distinct.values()]
  })
}

function likest(entries: Entries, schemas: ReadonlyMap<string, Node>): Node | undefined {
  const scored = [...schemas].map(([name, node]) => {
    const keys = [...new Set(formsOf(node).flatMap((form) => (form.kind === 'object' ? form.keys : [])))]
    return {
      node,
      score: Math.max(entries.likenessOfTop(name, keys), entries.likenessOfTop(undefined, keys)),
    }
  })
  return scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)[0]?.node
}

function staleAt(root: Node, steps: readonly FieldStep[], facts: FieldProfile): Omit<StalePlace, 'name'>[] {
  const known = steps.findIndex((_, i) => nodesAt(root, steps.slice(0, i + 1)).length === 0)
  const path = steps.slice(0, known < 0 ? undefined : known + 1).reduce(fieldBelow, '')
  if (known >= 0) return [{ path, reason: 'the schema has no such field' }]
  const parts = facts.forms ? parsedForms(facts.forms).flat() : []
  const repeated = [
    facts.same ?? [],
    parts.flatMap((part) => (part.kind === 'field' ? part.path : [])),
  ].flat()
  return [
    ...misfitsOf(facts, nodesAt(root, steps)),
    ...repeated
      .filter((other) => !canReach(root, steps, other))
      .map((other) => `it repeats ${other}, which the schema lacks`),
  ].map((reason) => ({ path, reason }))
}

/** Whether a field has another at a path such as `../id`. Above the root of a recursion, it cannot be told. */
function canReach(root: Node, steps: readonly FieldStep[], other: string): boolean {
  const ups = other.split('../')
  const holders = steps.flatMap((step, i) => (typeof step === 'string' ? [steps.slice(0, i)] : []))
  const holder = holders.at(-ups.length)
  return !holder || nodesAt(root, [...holder, ...(ups.at(-1) as string).split('.')]).length > 0
}
