// The fields of a record that name rows of other tables.
import { wordsOf, type Outline } from '@mocksmith/core/adapter'
import { oneOf } from '../../layout/names'
import { sharedParents } from './catalog'
import { areAlike, fieldNamed, hasFields, holdsScalar } from './fields'
import { once } from './memo'
import type { Resource } from './resource'
import { isIdName, isIdWord, isMaker, isPersonRole, noun, PEOPLE, phrase } from './words'

/** In a link's path: each item of a list. */
export const EACH = '[]'

export interface Link {
  readonly path: readonly string[]
  /** As a user writes it: `authorId`, `items[].productId`. */
  readonly text: string
  readonly outline: Outline
  readonly to: Resource
  /** The field of the target that it holds. `undefined` where it holds the record. */
  readonly field: string | undefined
  /** What the target is to the row. `author` and `authorId` have one role, and so name one row. */
  readonly role: string
  /** Whether a field beside it may repeat one of the target's, as `authorName` does. */
  readonly hasCopies: boolean
}

const MAX_DEPTH = 3
/** Any other word before a noun may mean another system, as in `stripeCustomerId`. */
const isQualifier = oneOf(
  'parent child from to by source target origin destination primary secondary default main current previous ' +
    'next first last latest billing shipping delivery home away owner author sender recipient assignee',
)

export const linksOf = once((resource: Resource): Link[] => {
  const stated = new Map(
    Object.entries(resource.options.refs ?? {}).map(([text, to]) => [linkText([text]), to]),
  )
  const links: Link[] = []
  const above = new Set<Outline>()
  const walk = (object: Outline, path: readonly string[]): void => {
    above.add(object)
    for (const [key, field] of object.fields) {
      const isList = field.types.has('array') && field.item !== undefined
      const [outline, here] = isList ? [field.item as Outline, [...path, key, EACH]] : [field, [...path, key]]
      const text = linkText(here)
      const name = stated.get(text)
      if (name === false || (text === resource.key.field && name === undefined)) continue
      const target =
        name === undefined ? guess(resource, key, outline, path) : statedTarget(resource, name, key, outline)
      if (target) {
        const role = relationOf(key, target.field)
        const isCopy = (other: string): boolean =>
          other !== key &&
          phrase(other).startsWith(role) &&
          fieldNamed(target.to.record, phrase(other).slice(role.length)) !== undefined
        const hasCopies = [...object.fields.keys()].some(isCopy)
        links.push({ ...target, path: here, text, outline, role: [...path, role].join('.'), hasCopies })
      } else if (isOnlyObject(outline) && !above.has(outline) && here.length < MAX_DEPTH) walk(outline, here)
    }
    above.delete(object)
  }
  walk(resource.record, [])
  return links
})

export function linkText(path: readonly string[]): string {
  return path
    .join('.')
    .replaceAll(`.${EACH}`, EACH)
    .replace(/(\[\])+$/, '')
}

/** `author` for `author`, `authorId` and `author_slug`. */
export function relationOf(key: string, field?: string): string {
  const words = wordsOf(key)
  const last = noun(words.at(-1) ?? '')
  const isSuffix = words.length > 1 && (isIdWord(last) || last === phrase(field ?? ''))
  return noun(words.slice(0, isSuffix ? -1 : undefined).join(' '))
}

type Target = Pick<Link, 'to' | 'field'>

function isOnlyObject(outline: Outline): boolean {
  return hasFields(outline) && !holdsScalar(outline)
}

function statedTarget(
  { catalog }: Resource,
  name: string,
  key: string,
  outline: Outline,
): Target | undefined {
  const to = catalog.named(name)
  return to && { to, field: isOnlyObject(outline) ? undefined : heldField(to, key) }
}

/** `noteId` holds a note's id, even where paths find a note by its slug. */
function heldField(to: Resource, key: string): string {
  return fieldNamed(to.record, key, noun(wordsOf(key).at(-1) ?? '')) ?? to.key.field
}

function guess(from: Resource, key: string, outline: Outline, path: readonly string[]): Target | undefined {
  const words = wordsOf(key)
  if (isOnlyObject(outline)) {
    const named = tablesNamed(from, words, path).find((to) => to.hasItems && areAlike(to.record, outline))
    const to = named ?? from.catalog.sameAs(outline, [])
    const tells = to && fieldNamed(outline, to.key.field) !== undefined
    return tells && isInReach(from, to) ? { to, field: undefined } : undefined
  }
  if (!holdsScalar(outline) || outline.choices) return undefined
  const last = noun(words.at(-1) ?? '')
  const holdsIt = (to: Resource): boolean => isIdWord(last) || last === phrase(to.key.field)
  const suffixed =
    words.length > 1 ? tablesNamed(from, words.slice(0, -1), path, !isIdWord(last)).find(holdsIt) : undefined
  if (suffixed) return { to: suffixed, field: heldField(suffixed, key) }
  // A bare noun is a key where it may be expanded to the record, is a number, or where rows go by their names.
  const isKeyOf = ({ hasItems, key: theirs, record }: Resource): boolean =>
    hasItems &&
    theirs.source === 'stated' &&
    (outline.types.has('object') ||
      !isIdName(theirs.field) ||
      (outline.format === 'uuid' && record.fields.get(theirs.field)?.format === 'uuid') ||
      (outline.range?.isWhole === true && (phrase(key) === noun(key)) === !path.includes(EACH)))
  const bare = tablesNamed(from, words, path).find((to) => to !== from && isKeyOf(to))
  return bare && { to: bare, field: bare.key.field }
}

/** The tables that a role may mean, the likeliest first. */
function tablesNamed(
  from: Resource,
  words: readonly string[],
  path: readonly string[],
  isLiteral = false,
): Resource[] {
  const role = noun(words.join(' '))
  if (role === 'parent') return path.length === 0 && !isLiteral ? [from] : []
  const isRole = (word: string | undefined): boolean => isQualifier(word) || word?.endsWith('ed') === true
  const endings = words.flatMap((_, i) =>
    i === 0 || isRole(words[i - 1]) ? [noun(words.slice(i).join(' '))] : [],
  )
  const isPerson = !isLiteral && (isMaker(role) || isPersonRole(role))
  const tables = [...endings, ...(isPerson ? PEOPLE.slice(0, 3) : [])].flatMap((word) =>
    from.catalog.within(from.home.step.parameters, word),
  )
  const people = isPerson ? from.catalog.people : undefined
  return [...tables, ...(people ? [people] : [])].filter(
    (to) => !to.isSingle && !to.source && isInReach(from, to),
  )
}

/** Whether a client that has one row can get to the rows of another table. */
function isInReach(from: Resource, to: Resource): boolean {
  return to.isFoundAlone || sharedParents(to.home.step.parameters, from.home.step.parameters) === to.depth
}
