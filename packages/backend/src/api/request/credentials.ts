import type { Credential, Operation } from '../../types/operation'
import type { Arrival } from '../call'
import { HttpError } from '../responses'
import { cookiesOf, headerOf } from './parameters'

const PLACES = { headers: 'header', query: 'query parameter', cookies: 'cookie' } as const

/** Throws a secured operation's 401. The option `auth` decides, and without it any credentials will do. */
export function expectCredentials({ security = [] }: Operation, arrival: Arrival, hasAuth: boolean): void {
  if (security.length === 0 || security.some((all) => all.length === 0)) return
  const isShown = security.some((all) => all.every((credential) => shows(arrival, credential)))
  if (hasAuth ? arrival.user !== undefined : isShown) return
  const ways = new Set(security.map((all) => all.map(described).join(' and ')))
  const scheme = security.flat().find((credential) => credential.scheme)?.scheme
  const challenge = /^basic$/i.test(scheme ?? '') ? 'Basic realm="API"' : scheme
  const message = isShown
    ? 'The credentials were not accepted.'
    : `Credentials are missing. Send ${[...ways].join(', or ')}.`
  throw new HttpError(401, message, [], challenge === undefined ? {} : { 'WWW-Authenticate': challenge })
}

function shows({ request, url }: Arrival, { in: place, name, scheme }: Credential): boolean {
  if (place === 'query') return Boolean(url.searchParams.get(name))
  if (place === 'cookies') return Boolean(cookiesOf(request)[name])
  if (name.toLowerCase() === 'cookie') return Object.keys(cookiesOf(request)).length > 0
  const value = headerOf(request, name)?.trim().toLowerCase() ?? ''
  // Documents give other schemes names that no client sends.
  return scheme && /^(basic|bearer)$/i.test(scheme)
    ? value.startsWith(`${scheme.toLowerCase()} `)
    : value !== ''
}

function described({ in: place, name, scheme }: Credential): string {
  return `the ${PLACES[place]} "${name}${scheme === undefined ? '' : `: ${scheme} …`}"`
}
