import { drawPictures, type Picture } from '../generate/picture'
import { textPlanOf } from '../generate/text/plan-cache'
import type { Plan } from '../plan/plan'
import { judge } from '../run/judge'
import { SALT, type Site } from '../run/site'
import type { OpenRecord } from '../suggest/fields'

const LINK = /^https?:\/\//
const PICTURE_FILE = /\.(?:jpe?g|png|gif|webp|avif|svg)(?:[?#]|$)/i
const PICTURE_KEY = /(?:avatar|image|photo|picture|thumbnail|logo|icon)s?_?(?:url|uri|src)?s?$/i
const AVATAR = /avatar|pfp|headshot|profile_?(?:pic|photo|image)/i
const LOGO = /logo|icon|badge/i
/** `author` in `authorAvatarUrl`. */
const OWNER = /^(.*?)(?:gr)?(?:avatar|profile|image|photo|picture|logo|icon|pfp)/
const SIZES = { avatar: [128, 128], logo: [128, 128], photo: [640, 480] } as const

const plain = (key: PropertyKey): string => String(key).toLowerCase().replace(/[_-]/g, '')

/** Under `images: 'inline'`, a picture in place of a made-up link to one, if the schema takes it. */
export function withPicture(plan: Plan, site: Site, value: unknown): unknown {
  if (site.scope.settings.images !== 'inline' || site.scope.wide) return value
  const { node } = plan.core
  if (node.kind !== 'string' || typeof value !== 'string' || !LINK.test(value)) return value
  if (!PICTURE_FILE.test(value) && !PICTURE_KEY.test(plan.name.key ?? '')) return value
  for (const picture of drawPictures(site.random(SALT.picture), pictureAt(site, plan.name.key ?? '', value)))
    if (textPlanOf(node.rules).accepts(picture) && (!plan.isOpaque || judge(plan, site, picture).ok))
      return picture
  return value
}

function pictureAt({ outer: record }: Site, key: string, link: string): Picture {
  // In `avatar: { url }`, the picture is that of the record above.
  const above =
    OWNER.test(plain(record?.type.key ?? '')) && !OWNER.test(plain(key)) ? record?.nesting : undefined
  const [owner, ownKey] = above ? [above.outer, above.key] : [record, key]
  const prefix = OWNER.exec(plain(ownKey))?.[1] ?? ''
  const text = (...keys: string[]): string | undefined =>
    keys.map((each) => fieldOf(owner, prefix + each)).find((held) => typeof held === 'string')
  const person = (): string | undefined =>
    [text('firstname', 'givenname'), text('lastname', 'familyname', 'surname')].join(' ').trim() || undefined
  const said = `${ownKey} ${link}`
  const isPortrait =
    AVATAR.test(said) || (/^(?:image|photo|picture)(?:url)?$/.test(plain(ownKey)) && person())
  const kind = LOGO.test(said) ? 'logo' : isPortrait ? 'avatar' : 'photo'
  const [width, height] = ['width', 'height'].map((side) => Number(fieldOf(record, side))) as [number, number]
  const size = width > 0 && height > 0 && width + height < Infinity ? [width, height] : SIZES[kind]
  const name =
    kind === 'photo'
      ? undefined
      : (person() ?? text('fullname', 'name', 'displayname', '', 'username', 'login'))
  return { kind, width: size[0], height: size[1], name }
}

/** The value of the field with this name, however it is spelt. */
function fieldOf(record: OpenRecord | undefined, name: string): unknown {
  const key = record?.type.keys.find((each) => plain(each) === name)
  return typeof key === 'string' ? record?.value(key) : undefined
}
