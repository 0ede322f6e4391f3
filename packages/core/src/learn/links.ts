import { singular, wordsOf } from '../base/words'
import type { Part } from '../profile/forms'
import { partsOf, textPart } from './codes'
import { PERSON, type Leave, type Privacy } from './privacy'

export const LINK = /^(?:[a-z][a-z\d+]*:\/\/|git@[\w.-]+:|\/(?=\w))\S*$/i

/** The scheme, then a user and password if there are any, then the host. */
const ORIGIN = /^([a-z][a-z\d+]*:\/\/|git@)(?:[^/?#]*@)?([^/?#:]*(?::\d+(?=[/?#]|$))?)/i
/** A template's expression, a separator, or what lies between those. */
const SEGMENT = /\{[/?+#&]?[a-z_,]+\}|[/?&=#:]|[^/?&=#:{]+|\{/g
const FILE_TYPE =
  /^(?:jpe?g|png|gif|webp|avif|svg|pdf|json|xml|html?|csv|zip|tar|gz|tgz|git|mp[34]|diff|patch|txt)$/
const ROUTE_WORD =
  /^(?:v\d+|api|app|rest|graphql|admin|web|www|cdn|static|media|public|view|edit|new|show|raw|download|upload|blob|tree|compare|archive|search|browse|wiki|blog|shop|store|cart|checkout|pay|dashboard|home|img|thumb|small|medium|large|original|pull|commit|issue|item|product|order|post|page|file|image|video|track|album|watch|embed|share|[a-z]{1,2})$/

/** Turns the stretches of one link, in order, into parts. Between the stretches lie other fields' values. */
export function linkReader(leave: Leave, privacy: Privacy): (text: string, isStart: boolean) => Part[] {
  let [before, separator] = ['', '']
  const keeps = (word: string): boolean => {
    const lower = word.toLowerCase()
    if (leave === 'none' || separator === '=' || privacy.holdsName(word)) return false
    if (privacy.isInSchema(word) || FILE_TYPE.test(lower)) return true
    // What follows `/users/` is one of them.
    if (PERSON.test(before) || /\d/.test(word.replace(/^v\d+$/, ''))) return false
    return (
      leave === 'named' ||
      /[?&]/.test(separator) ||
      ROUTE_WORD.test(lower) ||
      (word === lower && singular(word) !== word)
    )
  }
  const segmentParts = (segment: string): Part[] => {
    if (/^[/?&=#:]$/.test(segment)) return [textPart((separator = segment))]
    if (segment.startsWith('{')) return leave === 'none' ? [] : [textPart(segment)]
    const parts: Part[] = /[@~%]/.test(segment) ? [{ kind: 'word' }] : partsOf(segment, keeps)
    before = wordsOf(segment).at(-1) ?? ''
    return parts
  }
  return (text, isStart) => {
    const [origin = '', scheme = '', host = ''] = (isStart && ORIGIN.exec(text)) || []
    if (!isStart) before = ''
    const keepsHost = leave !== 'none' && !privacy.hidesName(host)
    const start: Part[] = origin === '' ? [] : keepsHost ? [textPart(scheme + host)] : [{ kind: 'origin' }]
    const rest = keepsHost ? text.slice(origin.length) : text.slice(origin.length).replace(/^:/, '/')
    return [...start, ...(rest.match(SEGMENT) ?? []).flatMap(segmentParts)]
  }
}

/** Where the path of a link starts. No other field's value is looked for in the host. */
export const pathStart = (link: string): number => ORIGIN.exec(link)?.[0].length ?? 0
