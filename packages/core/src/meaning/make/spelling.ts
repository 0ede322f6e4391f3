import { lazy } from '../../base/lazy'

const SPELLINGS =
  'äae öoe üue ßss æae œoe øo åa łl đd ðd þth ıi аa бb вv гg дd еe ёe жzh зz иi йy кk лl мm нn оo пp рr сs ' +
  'тt уu фf хkh цts чch шsh щshch ъ ыy ь эe юyu яya іi їyi єye ґg'

const spellings = lazy(() => new Map(SPELLINGS.split(' ').map((pair) => [pair.charAt(0), pair.slice(1)])))

/** Lower-case ASCII for Latin and Cyrillic text. Other scripts are dropped. */
export function toAscii(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^\0-\x7f]/g, (char) => spellings().get(char) ?? char.normalize('NFD').replace(/[^a-z]/g, ''))
}

/** The ASCII words of `text`, with `separator` between them. */
export function slugOf(text: string, separator = '-'): string {
  return (
    toAscii(text)
      .replaceAll("'", '')
      .match(/[a-z0-9]+/g)
      ?.join(separator) ?? ''
  )
}

/** The text with a capital first letter. */
export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1)
}

/** The text with a capital at the start of each word. */
export function titleCased(text: string): string {
  return text.split(' ').map(capitalized).join(' ')
}
