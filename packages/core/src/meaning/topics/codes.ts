import { lazy } from '../../base/lazy'
import { type Context, isInSnakeCase } from '../context'
import { LANGUAGES } from '../data/languages'
import { exact } from '../fit/text'
import type { Field, Guesser, Guessers } from '../guesser'
import { either, when } from '../guesser'
import type { Locale } from '../../suggest/locale'
import { hasCurrency } from '../record/amount-roles'
import { guesserOf } from '../row-guesser'
import { countries, type Country, countryOf } from '../record/town'

type Language = readonly [code: string, code3: string, name: string]

const languages = lazy(() => LANGUAGES.split(/\||\n\s*/).map((row) => row.split(' ') as unknown as Language))
const names = new Map([
  ['USD', 'US Dollar'],
  ['EUR', 'Euro'],
  ['GBP', 'Pound Sterling'],
  ['JPY', 'Yen'],
])
const symbols = new Map([...'$€£¥'].map((symbol, i) => [[...names.keys()][i], symbol]))

export const currencySymbolOf = (currency: string): string => symbols.get(currency) ?? currency

/** Among the values of an enum, the locale's own currency, country or language. */
export function localCodeAmong(values: readonly unknown[], locale: Locale): unknown {
  const { code, code3, currency } = countryOf(locale)
  const own = [currency, code, code3, locale.language, `${locale.language}-${code}`]
    .join()
    .toLowerCase()
    .split(',')
  return values.find((value) => own.includes(String(value).toLowerCase().replace('_', '-')))
}

/** One of `all`, in the first of several spellings that the checks accept: the locale's own, unless a list needs several. */
function standard<T>(all: () => readonly T[], own: (context: Context) => T) {
  return (...writers: ((entry: T, context: Context) => string | undefined)[]): Guesser =>
    (field) => {
      const isListed = /(countrie|currencie|language|locale)s$/i.test(field.outline.key ?? '')
      const find = (context: Context): T => {
        if (field.item || context.alone) return context.random.pick(all())
        return isListed ? context.entry(all()) : own(context)
      }
      return exact(
        undefined,
        ...writers.map((write) => (context: Context) => write(find(context), context)),
      )(field)
    }
}

const national = standard<Country>(countries, ({ locale }) => countryOf(locale))
const spoken = standard<Language>(
  languages,
  ({ locale }) => languages().find(([code]) => code === locale.language) ?? [locale.language, '', ''],
)

/** Whether the field's description matches, as "Two-letter country code (ISO 3166-1)" does `/iso/`. */
const described = (pattern: RegExp) => (field: Field) =>
  pattern.test(field.outline.field(field.key)?.description ?? '')
const asksForCode = described(/\b(iso|code|alpha|letter)\b/i)
const asksForThree = described(/alpha.?3|(three|3).letter|639.[23]/i)

function tagged([code]: Language, { locale }: Context): string {
  const country =
    code === locale.language ? countryOf(locale) : countries().find((each) => each.languages.includes(code))
  return `${code}-${country?.code ?? 'US'}`
}

/** English data says Italy, and not Italia. */
const countryName = (country: Country, { locale }: Context): string =>
  locale.language === 'en' ? country.englishName : country.name

const nameOrCode = (country: Country, context: Context): string =>
  context.realistic && isInSnakeCase(context.record ?? context.place.findNesting()?.outer)
    ? country.code
    : countryName(country, context)

/** Countries, currencies and languages, by their names or their ISO codes. */
export function codes(): Guessers {
  const [code2, code3] = [({ code }: Country) => code, ({ code3 }: Country) => code3]
  const countryCode = either(when(asksForThree, national(code3)), national(code2, code3))
  const [short, long, named] = [0, 1, 2].map((i) => (language: Language) => language[i]) as [
    Write,
    Write,
    Write,
  ]
  type Write = (language: Language) => string | undefined
  const language = either(when(asksForThree, spoken(long)), spoken(short, long, tagged, named))
  return {
    'country, country name': either(
      when(asksForCode, countryCode),
      when(({ words }) => /^countr(y|ies)$/.test(words.at(-1) ?? ''), national(nameOrCode, code2, code3)),
      national(countryName, code2, code3),
    ),
    'nationality, citizenship': either(
      when(asksForCode, countryCode),
      national(({ englishName }) => englishName, code2, code3),
    ),
    'country code, country iso, iso 2, alpha 2, cca 2, iso 3166, iso 3166 1, market': countryCode,
    'iso 3, alpha 3, cca 3': national(code3),
    'calling code, dial code, phone code': national(({ callingCode }) => `+${callingCode}`),
    'currency, currency code, currency iso, ccy, price unit': national(({ currency }) => currency),
    'currency name': national(({ currency }) => names.get(currency) ?? currency),
    'currency symbol': national(({ currency }) => currencySymbolOf(currency)),
    'language, lang, language code, lang code, iso 639, iso 639 1': language,
    symbol: either(
      when(
        ({ outline }) => hasCurrency(outline) || outline.noun === 'currency',
        national(({ currency }) => currencySymbolOf(currency)),
      ),
      guesserOf('>ticker'),
    ),
    'language name': spoken(named),
    'locale, locale code, language tag, culture': spoken(
      tagged,
      short,
      (entry, context) => tagged(entry, context).replace('-', '_'),
      long,
    ),
  }
}
