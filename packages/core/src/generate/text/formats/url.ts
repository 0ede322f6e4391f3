import { lazy } from '../../../base/lazy'
import type { Random } from '../../../base/random/random'
import { ANY_TEXT, type TextFormat, type TextRules } from '../../../schema/rules'
import { createMatcher } from '../regex/matcher'
import type { TextPlan } from '../text-plan'
import { filler, wantsDistinct } from '../words'
import type { Format, Room } from './format'
import { EXAMPLE_DOMAINS } from './hostname'
import { IPV4, ipv6Source } from './network'

const SCHEMES = ['https', 'http', 'wss', 'ws']
const SCHEME = '[a-z][a-z\\d+.-]*'
/** A URL parser reads a last label that starts with a digit as part of an IP address. */
const NAME = '(?:[\\w-]+\\.)*[a-z][\\w-]*'
const PARTS = /^([^:]+):(?:\/\/(?:[^/?#]*@)?(\[[^\]]*\]|[^/?#:]*))?/

/** A subset of what the URL standard parses, since core has no `URL` to ask. */
function urlShape(): RegExp {
  const port = '(?::(?:[1-5]?\\d{1,4}|6[0-4]\\d{3}))?'
  const authority = `//(?:[\\w.~%!$&*+=:-]+@)?(?:${NAME}|${IPV4}|\\[${ipv6Source()}\\])${port}`
  const hostless = `(?!(?:https?|wss?|ftp):)${SCHEME}:(?:///|(?!//))[^\\s\\\\]+`
  return new RegExp(`^(?:(?!file:)${SCHEME}:${authority}(?:[/?#]\\S*)?|${hostless})$`, 'i')
}

export function url(spec: TextFormat, plan: (rules: TextRules) => TextPlan): Format {
  const protocol = spec.protocol && createMatcher(spec.protocol)
  const host = spec.hostname && createMatcher(spec.hostname)
  const partPlan = (
    pattern: RegExp | undefined,
    shape: string,
    formats: TextFormat[] = [],
  ): (() => TextPlan) =>
    lazy(() =>
      plan({ ...ANY_TEXT, formats, patterns: [...(pattern ? [pattern] : []), new RegExp(`^(?:${shape})$`)] }),
    )
  const schemes = partPlan(spec.protocol, SCHEME)
  const names = partPlan(spec.hostname, `(?:[a-z\\d-]+\\.)*[a-z][a-z\\d-]*`, [{ name: 'hostname' }])
  const otherHosts = partPlan(spec.hostname, `(?:[a-z\\d_-]+\\.)*[a-z][a-z\\d_-]*|${IPV4}|\\[::1\\]`)
  const usualScheme = lazy(() => SCHEMES.find((scheme) => protocol?.test(scheme) ?? true))
  // Found once, as testing each drawn host would cost more than drawing it.
  const domains = lazy(() => EXAMPLE_DOMAINS.filter((domain) => host?.test(domain) ?? true))

  function drawHost(random: Random, space: number, refDate: number): string | undefined {
    const needed = wantsDistinct(random) ? 16 : 11
    if (space < needed && !host)
      return space >= 6
        ? `${filler(random, 1, space - 5, '')}.test`
        : filler(random, 1, Math.max(space, 1), '')
    if (domains().length > 0) return random.pick(domains())
    return names().draw(random, refDate) ?? otherHosts().draw(random, refDate)
  }

  function drawOrigin(random: Random, { prefix, suffix, max }: Room, refDate: number): string | undefined {
    const scheme = usualScheme() ?? schemes().draw(random, refDate)
    if (scheme === undefined) return undefined
    if (prefix === '' && scheme !== 'file') {
      const name = drawHost(random, max - scheme.length - 3 - suffix.length, refDate)
      return name && `${scheme}://${name}`
    }
    const start = withScheme(prefix, scheme)
    if (start.endsWith('file://') && !host) return `${start}/`
    const [, authority] = /^[^:]+:\/\/([^/?#]*)$/.exec(start) ?? []
    if (authority === undefined || /\.[a-z]{2,}$|localhost$|\d$/i.test(authority)) return start
    if (authority.endsWith(':')) return start + random.int(3000, 9999)
    const name = drawHost(random, max - start.length - suffix.length, refDate)
    return name && start + (/(^|[.@-])$/.test(authority) ? '' : '.') + name
  }

  return {
    get shape() {
      return urlShape()
    },
    check(text) {
      const [, scheme = '', name = ''] = PARTS.exec(text) ?? []
      if (/(^|\.)xn--/i.test(name)) return false
      if (protocol && !protocol.test(scheme.toLowerCase())) return false
      return !host || host.test(/^(https?|wss?|ftp)$/i.test(scheme) ? name.toLowerCase() : name)
    },
    placesAffixes: true,
    draw(random, room, refDate) {
      if (room.prefix === 'mailto:' && room.suffix === '') {
        return `mailto:${filler(random, room.min - 19, Math.max(room.max - 19, 1), '.')}@${random.pick(EXAMPLE_DOMAINS)}`
      }
      const origin = drawOrigin(random, room, refDate)
      return origin && withPath(random, origin, room)
    },
  }
}

/** `prefix`, continued at least to the end of a scheme. */
function withScheme(prefix: string, scheme: string): string {
  const whole = [scheme, ...SCHEMES].map((name) => `${name}://`).find((start) => start.startsWith(prefix))
  if (whole) return whole
  if (!prefix.includes(':')) return `${prefix}://`
  return /^(?!mailto|urn|tel|data|did|blob)[^:]+:\/?$/.test(prefix) ? prefix.replace(/:\/?$/, '://') : prefix
}

function withPath(random: Random, origin: string, { prefix, suffix, min, max }: Room): string {
  const isHostOnly = (prefix === '' && !origin.endsWith('/')) || /^[^:]+:\/\/[^/?#]+$/.test(origin)
  if (
    isHostOnly &&
    /^(?:\.[a-z\d-]+)*\.(?:com|org|net|io|dev|edu|gov|test)\/?$|^[\w.-]+\.com$/.test(suffix)
  ) {
    return origin.replace(/(\.[a-z]+)?$/, suffix.startsWith('.') ? '' : '.') + suffix
  }
  if (isHostOnly && suffix.startsWith(':')) return origin + suffix
  const start = isHostOnly ? `${origin}/` : origin
  const used = start.length + suffix.length
  if (used >= max) return used > max ? origin + suffix : start + suffix
  const path = filler(random, Math.max(min - used, 1), max - used, '/')
  const second = max - used - path.length > 9 && !wantsDistinct(random) && random.chance(0.7)
  return start + (second ? `${path}/${filler(random, 1, 8, '')}` : path) + suffix
}
