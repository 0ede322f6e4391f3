import { textPlanOf } from '../../generate/text/plan-cache'
import { ANY_TEXT } from '../../schema/rules'
import { slugOf } from '../ascii'
import { among, whole } from '../fit/number'
import { exact, fillMask, from, masked, oneOf } from '../fit/text'
import {
  beside,
  distinct,
  either,
  type Field,
  fieldOf,
  type Guesser,
  type Guessers,
  type Make,
  when,
} from '../guesser'
import { siblingKey } from '../outline'
import { fileName, isPicture, ofFile } from '../record/files'
import { EXAMPLE_DOMAINS } from '../record/handles'
import { slugTag } from '../record/serial'
import { domain, link, noun, page, pathByLabel, planSite, recordPath, url, words } from '../record/urls'
import { guesserOf } from '../row-guesser'
import { isOf, isWithin, scopesOf, subjectOf } from '../subject'
import { lookUp } from '../table'

const LONGEST_SLUG = 200

const filePath = ofFile(({ name, extension }) => `/uploads/${name}.${extension}`)

/** These ranges are reserved for documentation. */
export const ipAddress: Guesser = exact(
  undefined,
  ({ random }) => `${random.pick(['192.0.2', '198.51.100', '203.0.113'])}.${random.int(1, 254)}`,
)

export const hostname: Guesser = exact('hostname', (context) => `${noun(context)}.${domain(context)}`, domain)

export const slug: Guesser = distinct((field) => {
  if (field.type.kind !== 'string') return undefined
  const { min, max } = field.type.rules
  const source = siblingKey(field, 'title name', field.qualifier.join(''))
  // A record that shows no name is named all the same.
  const unseen =
    source === undefined && field.qualifier.length === 0 && subjectOf(field)
      ? lookUp(
          isOf('file')(field) ? 'title' : 'name',
          fieldOf(field, { kind: 'string', rules: ANY_TEXT, text: textPlanOf(ANY_TEXT) }, ['name'], []),
        )
      : undefined
  const isTerm = isOf('tag', 'category')(field)
  return exact(undefined, (context) => {
    const { place, record, realistic, alone } = context
    const nesting = record?.nesting
    const title = alone ? undefined : (unseen?.guess?.(place, context) ?? context.value(source))
    // The first few tags of a record differ by their names alone.
    const isDistinct =
      realistic && isTerm && nesting && !nesting.outer.override(nesting.key) && (record?.index ?? 0) < 3
    const tag = isDistinct ? '' : slugTag(place)
    const spelt = typeof title === 'string' ? slugOf(title.slice(0, LONGEST_SLUG)) : ''
    let base = /[a-z]/.test(spelt) ? spelt : words(context)
    while (base.length < Math.min(min, LONGEST_SLUG)) base += `-${noun(context)}`
    const room = max - tag.length
    const kept = base.length <= room ? base : base.slice(0, Math.max(0, base.lastIndexOf('-', room)))
    return kept && kept + tag
  })(field)
})

export const httpStatus: Guesser = among(200, 200, 200, 201, 204, 301, 400, 401, 403, 404, 500)

const hex: Make<string> = ({ random }) => `#${fillMask(random, '%%%%%%')}`

/** The colour of goods has a name, and that of a label, a board or anything else on a screen a code. */
function isHexColor({ type, outline, words }: Field): boolean {
  if (type.kind !== 'string' || type.rules.max < 6 || words.includes('name')) return false
  if (type.rules.min >= 6 || type.rules.patterns.length + type.rules.prefixes.length > 0) return true
  return (
    scopesOf(outline).length > 0 &&
    !isWithin(outline, 'product', 'variant', 'order', 'car', 'pet', 'device', 'thing')
  )
}

const USER_AGENTS = [
  'Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/131.0.0.0 Safari/537.36',
  'Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.1 Safari/605.1.15',
  'X11; Linux x86_64; rv:133.0) Gecko/20100101 Firefox/133.0',
]
  .map((agent) => `Mozilla/5.0 (${agent}`)
  .join('|')

export const web = (): Guessers => ({
  'path, href, to, route, url, link': when(
    (field) => !field.format && isOf('navigation')(field),
    pathByLabel,
  ),
  'url, uri, link, href, permalink, referrer, referer, website, homepage, site, endpoint, webhook, callback':
    url,
  self: when(({ words }) => words.length === 1, url),
  origin: when(({ words }) => !words.includes('country'), url),
  'avatar, image, img, src, photo, picture, thumbnail, thumb, cover, banner, poster, logo, favicon, video, pdf, artwork':
    url,
  blog: when(isOf('person', 'company'), url),
  'database url, database uri, db url, postgres url, connection string': link(
    (context) => `postgresql://app:secret@db.${domain(context)}:5432/app`,
  ),
  'redis url': link((context) => `redis://cache.${domain(context)}:6379`),
  'mongo url, mongo uri, mongodb url, mongodb uri': link(
    (context) => `mongodb://db.${domain(context)}:27017/app`,
  ),
  // That of the record's own link.
  domain: beside(
    'url link shorturl shortlink',
    exact('hostname', () => EXAMPLE_DOMAINS[0]),
  ),
  'domain, domain name': (field) => exact('hostname', planSite(field), domain)(field),
  'host, hostname, server': hostname,
  'subdomain, bucket, bucket name': exact(undefined, words, noun),
  'slug, alias': slug,
  path: when(
    (field) =>
      isOf('file')({ ...field, qualifier: [] }) || isOf('file')(field) || isPicture(field.qualifier.at(-1)),
    filePath,
  ),
  route: when(({ outline }) => isWithin(outline, 'server', 'device'), masked('10.!#.0.0/24')),
  'path, pathname': beside('slug url', recordPath),
  'path, pathname, route': exact(undefined, page),
  'ip, ip address, gateway, ipv 4, ip v 4': ipAddress,
  netmask: exact('ipv4', () => '255.255.255.0'),
  'user agent': oneOf(USER_AGENTS),
  'status code, http status': httpStatus,

  'file, filename, attachment, document, original name': fileName,
  format: when(isOf('file'), guesserOf('>extension')),
  'extension, ext, image type': ofFile(({ extension }) => extension),
  'mime, mime type, media type, content type, file type, attachment type': ofFile(
    ({ mediaType }) => mediaType,
  ),

  'color, colour': either(
    when(
      isHexColor,
      exact(undefined, hex, (context) => hex(context).slice(1)),
    ),
    from('colors'),
    whole(0, 0xffffff),
  ),
  'hex, hex color, color hex, color code, background, bg, fg, background color, text color, dominant color, primary color, accent color':
    exact(undefined, hex),
})
