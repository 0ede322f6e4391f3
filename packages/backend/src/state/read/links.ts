// The fields of a record that name rows of other tables.
import { memoized, wordsOf, type Outline } from '@mocksmith/core/adapter'
import { describesProduct } from '../../layout/copies'
import { isRole } from '../../layout/guess'
import { sharedParents } from './catalog'
import { areAlike, fieldNamed, hasFields, holdsScalar } from './fields'
import type { Resource } from './resource'
import { HANDLES, isIdName, isIdWord, isMaker, isPersonRole, isPlural, noun, PEOPLE, phrase } from './words'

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
  /** The fields beside it that repeat one of the target's. */
  readonly copies: readonly Copy[]
}

export interface Copy {
  readonly field: string
  readonly outline: Outline
  readonly theirs: string
}

const MAX_DEPTH = 3

export const linksOf = memoized((resource: Resource): Link[] => {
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
        name === undefined ? guess(resource, key, outline, here) : statedTarget(resource, name, key, outline)
      if (target) {
        const role = relationOf(key, target.field)
        const copies = isList
          ? []
          : copiesIn(object, key, role, target.to.record).filter(
              ({ field }) => path.length > 0 || field !== resource.key.field,
            )
        links.push({ ...target, path: here, text, outline, role: [...path, role].join('.'), copies })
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

/** `authorName` beside `authorId`, and the `name` and `price` of a line that has a quantity. */
function copiesIn(object: Outline, link: string, role: string, target: Outline): Copy[] {
  const isLine =
    fieldNamed(object, 'quantity', 'qty') !== undefined &&
    fieldNamed(target, 'price', 'priceCents', 'sku') !== undefined
  return [...object.fields].flatMap(([field, outline]) => {
    const name = phrase(field)
    const names = name.startsWith(role)
      ? [name.slice(role.length)]
      : isLine && describesProduct(name)
        ? [name, name.replace(/^unit/, '')]
        : []
    const theirs = field !== link && holdsScalar(outline) ? fieldNamed(target, ...names) : undefined
    return theirs === undefined ? [] : [{ field, outline, theirs }]
  })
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
  return phrase(key) === phrase(to.key.field)
    ? to.key.field
    : (fieldNamed(to.record, noun(wordsOf(key).at(-1) ?? '')) ?? to.key.field)
}

/** Each table that is looked at costs the reading of its schemas, so the field's own name and type decide first. */
function guess(from: Resource, key: string, outline: Outline, path: readonly string[]): Target | undefined {
  const words = wordsOf(key)
  const named = (role: readonly string[], fits: (to: Resource) => boolean): Resource | undefined =>
    role.join() === 'parent'
      ? [from].find((to) => path.length === 1 && fits(to))
      : tableNamed(from, role, fits)
  if (isOnlyObject(outline)) {
    if (!isIdentified(outline)) return undefined
    // `{ type: 'people', id }` says itself what it names.
    const [type, ...others] = outline.fields.get('type')?.choices ?? []
    const isIt = (each: Resource): boolean => each.hasItems && areAlike(each.record, outline)
    const typed = typeof type === 'string' && others.length === 0 ? named(wordsOf(type), isIt) : undefined
    const to = typed ?? named(words, isIt) ?? from.catalog.sameAs(outline, [])
    return to && fieldNamed(outline, to.key.field) !== undefined && isInReach(from, to)
      ? { to, field: undefined }
      : undefined
  }
  if (!holdsScalar(outline) || outline.choices || /^(ur[il]|date)/.test(outline.format ?? ''))
    return undefined
  const last = noun(words.at(-1) ?? '')
  if (words.length > 1 && isKeyWord(last)) {
    const to = named(words.slice(0, -1), (each) => isIdWord(last) || last === phrase(each.key.field))
    return to && { to, field: heldField(to, key) }
  }
  // A bare noun is a key where it may be expanded to the record, looks like an id, or where rows go by their names.
  const isOne = !isPlural(key) || path.at(-1) === EACH
  const isId = outline.types.has('object') || outline.format === 'uuid' || outline.range?.isWhole === true
  const isKeyOf = (to: Resource): boolean =>
    to !== from && to.hasItems && to.key.source === 'stated' && (isId || !isIdName(to.key.field))
  const to = isOne ? named(words, isKeyOf) : undefined
  return to && { to, field: to.key.field }
}

const isKeyWord = (word: string): boolean =>
  isIdWord(word) || HANDLES.includes(word) || /^(number|sku|ref)$/.test(word)

function isIdentified({ fields }: Outline): boolean {
  return [...fields.keys()].some((key) => isKeyWord(wordsOf(key).at(-1) ?? ''))
}

/** The likeliest table that a role may mean, of those that fit. */
function tableNamed(
  from: Resource,
  words: readonly string[],
  fits: (to: Resource) => boolean,
): Resource | undefined {
  const { catalog, home } = from
  const role = noun(words.join(' '))
  const qualifies = (word: string | undefined): boolean => isRole(word) || word?.endsWith('ed') === true
  const endings = words.flatMap((_, i) =>
    i === 0 || qualifies(words[i - 1]) ? [noun(words.slice(i).join(' '))] : [],
  )
  const isPerson = isMaker(role) || isPersonRole(role)
  const isIt = (to: Resource | undefined): boolean =>
    to !== undefined && !to.isSingle && isInReach(from, to) && fits(to) && !to.source
  for (const word of [...endings, ...(isPerson ? PEOPLE.slice(0, 3) : [])]) {
    const found = catalog.within(home.step.parameters, word).find(isIt)
    if (found) return found
  }
  return isPerson && isIt(catalog.people) ? catalog.people : undefined
}

/** Whether a client that has one row can get to the rows of another table. */
function isInReach(from: Resource, to: Resource): boolean {
  return to.isFoundAlone || sharedParents(to.home.step.parameters, from.home.step.parameters) === to.depth
}
