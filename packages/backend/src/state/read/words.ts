import { wordsOf } from '@mocksmith/core/adapter'
import { nounOf, oneOf, phraseOf } from '../../layout/names'

/** Clients choose some of the names, so what is remembered has an end. */
const MAX_REMEMBERED = 20_000

/* @__NO_SIDE_EFFECTS__ */
function remembering(read: (name: string) => string): (name: string) => string {
  const known = new Map<string, string>()
  return (name) => {
    let result = known.get(name)
    if (result !== undefined) return result
    if (known.size >= MAX_REMEMBERED) known.clear()
    known.set(name, (result = read(name)))
    return result
  }
}

/** A name without its style: `FriendlyName` and `friendly_name` both give `friendlyname`. */
export const phrase = remembering(phraseOf)

/** What a name is one of: `line-items` gives `lineitem`. */
export const noun = remembering((name) => nounOf(wordsOf(name)))

export function isPlural(name: string): boolean {
  return noun(name) !== phrase(name)
}

export function camelCase(...names: string[]): string {
  const words = names.flatMap((name) => wordsOf(name))
  return words.map((word, i) => (i === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1))).join('')
}

export const isIdWord = oneOf('id uuid guid uid sid gid pk')

/** Whether a name ends like that of an id, which a server gives out and never changes. */
export function isIdName(name: string): boolean {
  return isIdWord(wordsOf(name).at(-1))
}

/** The fields by which people know a record, the likeliest to stand in a URL first. */
export const HANDLES = ['slug', 'login', 'username', 'handle', 'key', 'code', 'name']

/** The nouns of a table of people, the likeliest to sign in first. */
export const PEOPLE = ['user', 'member', 'profile', 'account', 'person', 'customer', 'employee']

/** What the one who makes a record is to it. */
export const isMaker = oneOf('author owner user creator createdby sender reporter poster uploader')

/** What else a person may be to a record. */
export const isPersonRole = oneOf(
  'assignee assignedto reviewer approver recipient actor manager updatedby modifiedby closedby lead watcher follower',
)
