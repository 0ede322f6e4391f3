import { singular, wordsOf } from '../base/words'
import type { Part } from '../profile/forms'
import { partsOf, textPart } from './codes'
import { anyOf, PERSON, type Leave, type Privacy } from './privacy'
import { isRandom } from './runs'

export const LINK = /^(?:[a-z][a-z\d+]*:\/\/|git@[\w.-]+:|\/(?=\w))\S*$/i

/** The scheme, then a user and password if there are any, then the host. */
const ORIGIN = /^([a-z][a-z\d+]*:\/\/|git@)(?:[^/?#]*@)?([^/?#:]*(?::\d+(?=[/?#]|$))?)/i
/** A template's expression, a separator, or what lies between those. */
const SEGMENT = /\{[/?+#&]?[a-z_,]+\}|[/?&=#:]|[^/?&=#:{]+|\{/g
const FILE_TYPE =
  /^(?:jpe?g|png|gif|webp|avif|svg|pdf|json|xml|html?|csv|zip|tar|gz|tgz|git|mp[34]|diff|patch|txt)$/
const ROUTE_WORD =
  anyOf(`v\\d+ [a-z]{1,2} api app rest graphql admin web www cdn static media public view edit new show
  raw download upload blob tree compare archive search browse wiki blog shop store cart checkout pay dashboard home img
  thumb small medium large original pull commit issue item product order post page file image video track album watch
  embed share webhook callback redirect return success cancel true false asc desc`)
const ID_PREFIX = /^([a-z]{2,4})_(?=.*\d)(?=.*[A-Z])\w{10,}$/
/** A longer one may be a token. */
const MAX_WORD = 14

const isPlural = (word: string): boolean => /^[a-z]+$/.test(word) && singular(word) !== word

/**
 * The parts of a link, given as stretches of text with other fields' slots between them. A word is kept only if it
 * reads as part of a route. Any other may be a name, wherever a link can name something.
 */
export function linkPartsOf(pieces: readonly (string | Part)[], leave: Leave, privacy: Privacy): Part[] {
  const [first, ...others] = pieces as [string, ...(string | Part)[]]
  const [origin = '', scheme = '', host = ''] = ORIGIN.exec(first) ?? []
  const keepsHost = leave !== 'none' && !privacy.hidesName(host)
  const path = first.slice(origin.length).replace(/^:/, keepsHost ? ':' : '/')
  const segments = [path, ...others].flatMap((piece): (string | Part)[] =>
    typeof piece === 'string' ? (piece.match(SEGMENT) ?? []) : [piece],
  )
  const lastId = segments.findLastIndex(
    (segment) => typeof segment !== 'string' || (segment.length >= 6 && isRandom(segment)),
  )
  /** The last segment, if it was kept whole. */
  let before: string | undefined

  const keeps = (word: string, at: number): boolean => {
    if (leave === 'none' || word.length > MAX_WORD || privacy.holdsName(word)) return false
    if (privacy.isInSchema(word) || FILE_TYPE.test(word.toLowerCase())) return true
    if (ID_PREFIX.exec(segments[at] as string)?.[1] === word) return true
    // What follows `/users/` is one of them.
    if (PERSON.test(before ?? '') || /\d/.test(word.replace(/^v\d+$/, ''))) return false
    if (ROUTE_WORD.test(word.toLowerCase())) return true
    const separator = segments[at - 1]
    if (separator === '=') return false
    if (leave === 'named' || separator === '?' || separator === '&' || isPlural(word)) return true
    // In `/checkout/issuer/x7Lm2Vb9`, no collection asks for a name, and the id says which one is meant.
    return (
      at < lastId &&
      /^[a-z]+$/.test(word) &&
      before !== undefined &&
      !isPlural(before) &&
      !/^(?:v\d+|api|app)$/.test(before)
    )
  }
  const rest = segments.flatMap((segment, at): Part[] => {
    if (typeof segment === 'string' && /^[/?&=#:]$/.test(segment)) return [textPart(segment)]
    if (typeof segment === 'string' && segment.startsWith('{'))
      return leave === 'none' ? [] : [textPart(segment)]
    const parts = typeof segment === 'string' ? segmentParts(segment, (word) => keeps(word, at)) : [segment]
    before = parts.every(({ kind }) => kind === 'text') ? wordsOf(segment as string).at(-1) : undefined
    return parts
  })
  return origin === '' ? rest : [keepsHost ? textPart(scheme + host) : { kind: 'origin' }, ...rest]
}

/** A segment of withheld words alone becomes one word, and so does one that may be an email or a login. */
function segmentParts(segment: string, keeps: (word: string) => boolean): Part[] {
  const parts = partsOf(segment, keeps)
  const isWithheld =
    /^[a-z]/i.test(segment) &&
    parts.every((part) => part.kind === 'word' || (part.kind === 'text' && /^[_-]$/.test(part.text)))
  return isWithheld || /[@~%]/.test(segment) ? [{ kind: 'word' }] : parts
}

/** Where the path of a link starts. No other field's value is looked for in the host. */
export const pathStart = (link: string): number => ORIGIN.exec(link)?.[0].length ?? 0
