import type { Random } from '../base/random/random'
import { encodeBase64 } from './text/formats/encodings'

/** What a picture shows. */
export interface Picture {
  readonly kind: 'avatar' | 'logo' | 'photo'
  readonly width: number
  readonly height: number
  /** Whose it is. An avatar or a logo shows its initials. */
  readonly name: string | undefined
}

const FIGURE = '<circle cx="50" cy="38" r="18"/><circle cx="50" cy="98" r="36"/>'
const EMBLEM = '<path d="M50 20l30 30-30 30-30-30z"/>'

/** A small SVG as a data URL, and then a plain tile of its colour, for a field that is too short for the first. */
export function* drawPictures(random: Random, { kind, width, height, name }: Picture): Iterable<string> {
  const hue = random.below(360)
  const shade = (lightness: number): string => `hsl(${hue},45%,${lightness}%)`
  const svg = (attributes: string, content: string): string =>
    `data:image/svg+xml;base64,${encodeBase64(`<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${content}</svg>`)}`
  const content =
    kind === 'photo'
      ? landscape(random, shade)
      : `<path d="M0 0h100v100H0" fill="${shade(36)}"/><g fill="#fff">${initials(name) ?? (kind === 'avatar' ? FIGURE : EMBLEM)}</g>`
  yield svg(
    `width="${width}" height="${height}" viewBox="0 0 100 100" preserveAspectRatio="xMidYMid slice"`,
    content,
  )
  yield svg('viewBox="0 0 1 1"', `<path d="M0 0h1v1H0" fill="${shade(36)}"/>`)
}

function landscape(random: Random, shade: (lightness: number) => string): string {
  const ridge = (top: number, lightness: number): string => {
    const peaks = [0, 25, 50, 75, 100].map((x) => `${x} ${top + random.below(16)}`)
    return `<path d="M0 100L${peaks.join(' ')}V100" fill="${shade(lightness)}"/>`
  }
  const sun = `<circle cx="${random.int(20, 80)}" cy="${random.int(34, 40)}" r="7" fill="#fff"/>`
  return `<path d="M0 0h100v100H0" fill="${shade(84)}"/>${sun}${ridge(42, 62)}${ridge(56, 42)}`
}

/** Only letters and digits are taken, and as character references, so that no name can add markup. */
function initials(name: string | undefined): string | undefined {
  const words = name
    ?.slice(0, 200)
    .normalize()
    .match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}'’]*/gu)
  if (!words) return undefined
  const firsts = (words.length > 1 ? [words[0], words.at(-1)] : words) as string[]
  const text = firsts.map((word) => `&#${word.toUpperCase().codePointAt(0)};`).join('')
  return `<text x="50" y="64" font-size="40" font-family="sans-serif" text-anchor="middle">${text}</text>`
}
