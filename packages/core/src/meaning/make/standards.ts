// Countries, currencies and languages, by their names or their ISO codes.
import { lazy } from '../../base/lazy'
import type { Locale } from '../../suggest/locale'
import { LANGUAGES } from '../data/languages'
import type { Sense } from '../read'
import type { Scene } from '../relate'
import { exact, type Maker } from './text'
import { countries, type Country, countryOf } from './town'

type Language = readonly [code: string, code3: string, name: string]
type Spell<T> = (entry: T, scene: Scene, sense: Sense) => string | undefined

const languages = lazy(() => LANGUAGES.split(/\||\n\s*/).map((row) => row.split(' ') as unknown as Language))
const CURRENCIES: Partial<Record<string, readonly [name: string, symbol: string]>> = {
  USD: ['US Dollar', '$'],
  EUR: ['Euro', '€'],
  GBP: ['Pound Sterling', '£'],
  JPY: ['Yen', '¥'],
}

export const symbolOf = (currency: string): string => CURRENCIES[currency]?.[1] ?? currency

/** Among the values of an enum, the locale's own currency, country or language. */
export function localCodeAmong(values: readonly unknown[], locale: Locale): unknown {
  const { code, code3, currency } = countryOf(locale)
  const own = [currency, code, code3, locale.language, `${locale.language}-${code}`].map((each) =>
    each.toLowerCase(),
  )
  return values.find((value) => own.includes(String(value).toLowerCase().replace('_', '-')))
}

/** The locale's own entry, unless a list needs several, in the first of the detail's spellings that the checks accept. */
function standard<T>(
  all: () => readonly T[],
  own: (locale: Locale) => T,
  spellings: Record<string, Spell<T>>,
): Maker {
  return (sense) => {
    const isListed = sense.reading.around.isItem && sense.reading.marks.has('local')
    const find = (scene: Scene): T =>
      sense.isItem || scene.alone
        ? scene.random.pick(all())
        : isListed
          ? scene.identity().pick(all())
          : own(scene.locale)
    return exact(
      sense,
      ...sense.detail
        .split(' ')
        .map((name) => (scene: Scene) => spellings[name]?.(find(scene), scene, sense)),
    )
  }
}

/** English data says Italy, and not Italia. */
const countryName: Spell<Country> = (country, { locale }) =>
  locale.language === 'en' ? country.englishName : country.name

function tag([code]: Language, { locale }: Scene): string {
  const country =
    code === locale.language ? countryOf(locale) : countries().find((each) => each.languages.includes(code))
  return `${code}-${country?.code ?? 'US'}`
}

export const STANDARDS = {
  country: standard(countries, countryOf, {
    // An API with snake_case keys mostly sends the code.
    usual: (country, scene, sense) =>
      scene.realistic && sense.reading.around.isSnakeCase ? country.code : countryName(country, scene, sense),
    name: countryName,
    englishName: ({ englishName }) => englishName,
    code: ({ code }) => code,
    code3: ({ code3 }) => code3,
    callingCode: ({ callingCode }) => `+${callingCode}`,
  }),
  currency: standard(countries, countryOf, {
    code: ({ currency }) => currency,
    name: ({ currency }) => CURRENCIES[currency]?.[0] ?? currency,
    symbol: ({ currency }) => symbolOf(currency),
  }),
  language: standard<Language>(
    languages,
    ({ language }) => languages().find(([code]) => code === language) ?? [language, '', ''],
    {
      code: ([code]) => code,
      code3: ([, code3]) => code3,
      name: ([, , name]) => name,
      tag,
      posix: (language, scene) => tag(language, scene).replace('-', '_'),
    },
  ),
} satisfies Record<string, Maker>
