// Which paths are about whoever is signed in, and which table those people are in.
import type { Outline } from '@mocksmith/core/adapter'
import { oneOf } from '../../layout/names'
import { returnedBy } from './bodies'
import type { Catalog } from './catalog'
import { recordIn } from './envelopes'
import { areAlike, hasFields, isSameRecord } from './fields'
import { Resource } from './resource'
import { operationAt, wayBack, type Step } from './tree'
import { noun, PEOPLE, phrase } from './words'

const isMe = oneOf('me myself whoami currentuser userinfo myprofile myaccount viewer')
const isMeAmongPeople = oneOf('self current')
const isOnePerson = oneOf('user account profile')
const isAboutSigningIn = oneOf('auth me my authentication')

export const isSignIn = oneOf(
  'login signin logon authenticate session sessions token tokens auth accesstoken',
)
export const isSignUp = oneOf('register signup registration registrations')
export const isSignOut = oneOf('logout signout logoff')

/** `/me`, `/users/current`, `/user`, `/auth/profile`. */
export function isSelf(step: Step): boolean {
  if (step.parameters.length > 0 || !operationAt(step, 'GET')) return false
  const [word, above] = [phrase(step.name), step.parent?.name ?? '']
  if (isMe(word)) return true
  if (isMeAmongPeople(word)) return PEOPLE.includes(noun(above)) || isAboutSigningIn(phrase(above))
  const isAtTheTop = wayBack(step.parent).every(({ name }) => /^(|api|rest|v?\d.*)$/i.test(name))
  return isOnePerson(word) && !step.item && (isAtTheTop || isAboutSigningIn(phrase(above)))
}

export function selfRecordAt(step: Step): Outline | undefined {
  const record = recordIn(returnedBy(operationAt(step, 'GET')), 'user')?.outline
  return hasFields(record) ? record : undefined
}

/** A table whose rows are like the record of `/me`, or else one of its own. */
export function findPeople(catalog: Catalog, selves: readonly Step[]): Resource | undefined {
  const step =
    selves.find((each) => isMe(phrase(each.name)) && selfRecordAt(each)) ?? selves.find(selfRecordAt)
  const record = step && selfRecordAt(step)
  if (!step || !record) return undefined
  const likely = [noun(step.parent?.name ?? ''), ...PEOPLE]
    .flatMap((word) => catalog.ofNoun(word))
    .filter(({ depth, isSingle }) => depth === 0 && !isSingle)
  const found =
    likely.find((each) => isSameRecord(each.record, record)) ??
    likely.find((each) => areAlike(each.record, record)) ??
    catalog.sameAs(record, [])
  if (found?.depth === 0) return found
  const name = catalog.ofNoun('user').length > 0 ? 'signedInUsers' : 'users'
  const none = { list: undefined, create: undefined, parameter: undefined, listed: undefined }
  return new Resource(catalog, name, [
    { ...none, step, thing: 'users', isSingle: false, record, isRead: true },
  ])
}
