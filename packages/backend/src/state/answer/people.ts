// Who is signed in.
import { getOwn, isPlain } from '@mocksmith/core/adapter'
import { isEmpty, type Plain } from '../../values/paths'
import { textOf } from '../../values/wire'
import type { Resource } from '../read/resource'
import { phrase } from '../read/words'
import { planCreate, type Planned } from '../rows/create'
import { keyTextIn } from '../rows/row'
import type { Sent } from '../rows/sent'
import type { Found } from '../rows/shelves'
import type { Call } from './call'

const SIGNED_IN = '$signedIn'
const NAMES = ['email', 'username', 'login', 'handle', 'phone']

/** The row that goes by one of these texts. */
function personKnownAs({ shelves }: Call, people: Resource, texts: readonly unknown[]): Found | undefined {
  const wanted = texts.filter((text) => !isEmpty(text)).map((text) => textOf(text).toLowerCase())
  if (wanted.length === 0) return undefined
  const shelf = shelves.open(people, [])
  const isName = ([field, value]: [string, unknown]): boolean =>
    NAMES.includes(phrase(field).replace(/address$|number$/, '')) &&
    wanted.includes(textOf(value).toLowerCase())
  const row = shelf.rows.findLast(({ content }) => Object.entries(content.input).some(isName))
  return row && { resource: people, scope: [], shelf, row }
}

/** The row of the user that `auth` gave, or else of whoever last signed in or up, or else the first. */
export function signedIn(call: Call, people: Resource): Found | undefined {
  const { shelves, request } = call
  const { user } = request
  const withKey = (key: unknown): Found | undefined =>
    isEmpty(key) ? undefined : shelves.find(people, [], textOf(key))
  if (isPlain(user))
    return (
      withKey(getOwn(user, people.key.field)) ??
      personKnownAs(
        call,
        people,
        NAMES.map((name) => user[name]),
      )
    )
  const given = typeof user === 'boolean' ? undefined : (withKey(user) ?? personKnownAs(call, people, [user]))
  return given ?? withKey(shelves.note(SIGNED_IN)) ?? withKey(shelves.keysIn(people, [])[0])
}

/** The signed-in user's row, with whatever else `auth` said of them. */
export function signedInRow(call: Call, people: Resource): Plain | undefined {
  const { user } = call.request
  const found = signedIn(call, people)
  const row = found && call.shelves.rowIn(found)
  return isPlain(user) ? { ...row, ...user } : row
}

/** Any password will do, and someone who is not known yet gets a row. */
export function signIn(call: Call, people: Resource, sent: Sent): Plain {
  const isName = (field: string): boolean =>
    [...NAMES, 'identifier', 'user', 'name'].some((name) => phrase(field).startsWith(name))
  const names = Object.entries(sent.value).flatMap(([field, value]) =>
    isName(field) && typeof value === 'string' ? [value] : [],
  )
  // A request with no name in it, such as one to refresh a token, changes nobody.
  const found = names.length === 0 ? signedIn(call, people) : personKnownAs(call, people, names)
  if (found) return asSignedIn(call, people, { changes: new Map(), row: call.shelves.rowIn(found) })
  const email = names.find((name) => name.includes('@'))
  const value =
    email === undefined || Object.hasOwn(sent.value, 'email') ? sent.value : { ...sent.value, email }
  return asSignedIn(
    call,
    people,
    planCreate(call.shelves, { resource: people, scope: [], sent: { value, outline: undefined } }),
  )
}

export function asSignedIn({ shelves, commit }: Call, people: Resource, { changes, row }: Planned): Plain {
  shelves.setNote(changes, SIGNED_IN, keyTextIn(people, row))
  commit(changes)
  return row
}

export function signOut({ shelves, commit }: Call): void {
  const changes = new Map()
  shelves.setNote(changes, SIGNED_IN, undefined)
  commit(changes)
}
