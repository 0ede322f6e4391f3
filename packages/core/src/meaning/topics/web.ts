import { lazy } from '../../base/lazy'
import { slugOf } from '../ascii'
import { among, whole } from '../fit/number'
import { exact, faked, fillMask, from, masked, oneOf } from '../fit/text'
import { distinct, either, type Guesser, type Guessers, type Make, ownerWord, when } from '../guesser'
import { anyOf } from '../key-words'
import { siblingKey } from '../outline'
import { slugTag } from '../record/serial'
import { domain, link, noun, page, url, words } from '../record/urls'
import { identityOf, isOf } from '../subject'

const LONGEST_SLUG = 200
const FILE = 0x66696c65
const isPicture = anyOf('image photo picture avatar logo thumbnail cover banner icon poster backdrop')

const FILE_TYPES = `pdf application/pdf invoice annual-report contract proposal
  png image/png screenshot logo diagram banner
  jpg image/jpeg team-photo portrait cover storefront
  csv text/csv export customers orders inventory
  txt text/plain notes readme changelog transcript
  zip application/zip backup assets archive photos
  mp4 video/mp4 demo interview screen-recording
  mp3 audio/mpeg podcast voicemail jingle`

const fileTypes = lazy(() => FILE_TYPES.split(/\n\s*/).map((row) => row.split(' ')))

/** The record's file. Its name, extension and media type agree. It is a video or a sound only on request. */
function file(write: (name: string, extension: string, mediaType: string) => string): Guesser {
  return (field) => {
    const pictured = isPicture(ownerWord(field))
    const kindKey = field.outline.fieldsWhere(
      ({ key, node }) => /^(type|kind)$/i.test(key) && node.kind === 'choice',
    )[0]?.key
    return exact(undefined, (context) => {
      // A `type` such as `IMAGE` beside it says what kind of file it is.
      const kind = pictured ? 'image' : String(context.value(kindKey)).toLowerCase().replace('photo', 'image')
      const fitting = fileTypes().filter(([, mediaType]) => mediaType?.startsWith(`${kind}/`))
      const types =
        fitting.length > 0 ? fitting : fileTypes().filter(([extension]) => !extension?.startsWith('mp'))
      const random = context.shared(FILE)
      const [extension = '', mediaType = '', ...names] = random.pick(types)
      return write(random.pick(names) + slugTag(context.place), extension, mediaType)
    })(field)
  }
}

export const fileName: Guesser = file((name, extension) => `${name}.${extension}`)

const filePath: Guesser = file((name, extension) => `/uploads/${name}.${extension}`)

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
  return exact(undefined, (context) => {
    const [title, tag] = [context.alone ? undefined : context.value(source), slugTag(context.place)]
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

export const web = (): Guessers => ({
  'url, uri, link, href, permalink, referrer, referer, website, homepage, site, origin, endpoint, webhook':
    url,
  'avatar, image, img, src, photo, picture, thumbnail, thumb, cover, banner, poster, logo, favicon, video, pdf':
    url,
  'database url, database uri, db url, postgres url, connection string': link(
    (context) => `postgresql://app:secret@db.${domain(context)}:5432/app`,
  ),
  'redis url': link((context) => `redis://cache.${domain(context)}:6379`),
  'mongo url, mongo uri, mongodb url, mongodb uri': link(
    (context) => `mongodb://db.${domain(context)}:27017/app`,
  ),
  'db port, database port': among(5432, 5432, 3306),
  'smtp port': among(587, 465),
  'domain, domain name, host, hostname, server': hostname,
  'subdomain, bucket, bucket name': exact(undefined, words, noun),
  'slug, alias': slug,
  path: when(
    (field) =>
      isOf('file')({ ...field, qualifier: [] }) || isOf('file')(field) || isPicture(field.qualifier.at(-1)),
    filePath,
  ),
  route: when(({ outline }) => identityOf(outline).subject === 'server', masked('10.!#.0.0/24')),
  'path, pathname, route': exact(undefined, page),
  'ip, ip address, gateway, ipv 4, ip v 4': ipAddress,
  'cidr, subnet': masked('10.!#.0.0/24'),
  'ipv 6': masked('2001:db8:%%%%::%%%%'),
  'mac, mac address': masked('02:%%:%%:%%:%%:%%'),
  port: among(3000, 4000, 8000, 8080),
  'user agent': faked((faker) => faker.internet.userAgent()),
  'status code, http status': httpStatus,
  'http method, request method': oneOf('GET|POST|PUT|PATCH|DELETE'),
  'protocol, scheme': oneOf('https|http'),
  browser: oneOf('Chrome|Firefox|Safari|Edge'),
  'os, operating system, platform': oneOf('iOS|Android|Windows|macOS|Linux'),
  'device, device type': oneOf('desktop|mobile|tablet'),

  'file, filename, attachment, document, original name': fileName,
  'directory, dir, folder': oneOf('/uploads|/documents|/shared/reports|/archive|/images'),
  'extension, ext': file((_, extension) => extension),
  'mime, mime type, media type, content type, file type, attachment type': file(
    (_, __, mediaType) => mediaType,
  ),
  'file size, attachment size, size bytes, bytes, byte, content length': whole(12_000, 8_000_000),
  'encoding, charset': oneOf('utf-8|utf-16|ascii'),

  'color, colour': either(
    when(
      ({ type }) =>
        type.kind === 'string' &&
        (type.rules.min >= 6 || type.rules.patterns.length + type.rules.prefixes.length > 0),
      exact(undefined, hex, (context) => hex(context).slice(1)),
    ),
    from('colors'),
    whole(0, 0xffffff),
  ),
  'hex, hex color, color hex, color code, background, background color, text color, primary color, accent color':
    exact(undefined, hex),
  icon: oneOf('home|star|bell|calendar|folder|search|settings|user'),
  'font, font family': oneOf('Inter|Georgia|Roboto|Helvetica|Menlo'),
  theme: oneOf('light|dark|system'),
})
