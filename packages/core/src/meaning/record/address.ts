import { hashText } from '../../base/random/hash'
import { hasContent, listOf, stringsOf } from '../content'
import { COUNTRIES } from '../data/countries'
import { MORE_TOWNS, STREETS } from '../data/more-towns'
import { TOWNS } from '../data/towns'
import { fillMask, viaFaker } from '../fit/text'
import { lazy } from '../../base/lazy'
import { anyOf } from '../key-words'
import { type Locale, perLocale } from '../locale'
import { namesOf } from './names'
import type { Context } from '../context'
import type { Field, Make } from '../guesser'

export interface Country {
  readonly code: string
  readonly code3: string
  readonly name: string
  readonly englishName: string
  readonly currency: string
  readonly callingCode: string
  readonly timeZone: string
  readonly languages: readonly string[]
}

export interface Town {
  readonly city: string
  readonly state: string
  readonly stateCode: string
  /** Masks for `fillMask`. That of the phone is empty where we know no range for fiction. */
  readonly postcodes: readonly string[]
  readonly phone: string
  readonly latitude: number
  readonly longitude: number
  readonly timeZone: string | undefined
  readonly district: string | undefined
}

const TOWN = 0x746f776e
const isNeutral = anyOf('address location geo coordinate phone mobile cell work home primary contact')

function rowsOf(table: string): string[][] {
  return table.split(/\n\s*/).map((row) => row.split('|'))
}

export const countries = lazy(() =>
  rowsOf(COUNTRIES).map(
    ([
      code = '',
      code3 = '',
      englishName = '',
      name,
      currency = '',
      callingCode = '',
      timeZone = '',
      languages = '',
    ]): Country => ({
      code,
      code3,
      englishName,
      name: name || englishName,
      currency,
      callingCode,
      timeZone,
      languages: languages.split(' '),
    }),
  ),
)

/** The locale's country, or the United States where we do not know it. */
export const countryOf = perLocale(({ country, language }): Country => {
  const all = countries()
  const known =
    all.find(({ code }) => code === country) ?? all.find(({ languages }) => languages.includes(language))
  return known ?? (all[0] as Country)
})

/** Real towns of the locale's country. None where we have no table, or the user's own definition has places. */
const townsOf = perLocale((locale): readonly Town[] => {
  const { code } = countryOf(locale)
  if (code === 'US' && locale.language !== 'en' && locale.country !== code) return []
  const table = TOWNS[code]
  const rows = table
    ? rowsOf(table)
    : MORE_TOWNS[code]?.split(';').map((row) => row.split('|').toSpliced(4, 0, ''))
  if (!rows || locale.definitions.some(({ metadata, location }) => location && !metadata?.language)) return []
  return rows.map(
    ([
      city = '',
      state = '',
      stateCode = '',
      postcode = '',
      phone = '',
      latitude,
      longitude,
      timeZone,
      district,
    ]) => ({
      city,
      state,
      stateCode,
      postcodes: postcode.split('/'),
      phone,
      latitude: Number(latitude),
      longitude: Number(longitude),
      timeZone: timeZone || undefined,
      district,
    }),
  )
})

/**
 * Prepares to find the town of an address: the one that the user named, if we know it. `billingCity` and
 * `shippingCity` belong to different ones, and a record's `address` and `coordinates` to the same.
 */
export function planTown({ qualifier, outline }: Field): Make<Town | undefined> {
  const own = qualifier.filter((word) => !isNeutral(word)).join('')
  const salt = hashText(own, TOWN)
  const isPart = /^(address|location|geo|coordinate|coord|start|end)$/.test(outline.nounWords.join())
  const cityKey = outline.find('city town', qualifier.join(''))
  return (context) => {
    const { record, locale } = context
    const towns = townsOf(locale)
    if (towns.length === 0) return undefined
    const city = record?.hasOverrides && cityKey !== undefined ? record.override(cityKey)?.value : undefined
    const named = city === undefined || context.alone ? undefined : towns.find((town) => town.city === city)
    const outer = isPart && record?.index === undefined ? record?.nesting?.outer : undefined
    return named ?? context.shared(salt, outer ?? record).pick(towns)
  }
}

/** A locale's own street names, where it has a plain list of them or faker would fall back on English. */
function streetNamesIn(locale: Locale): readonly string[] | undefined {
  const own = stringsOf(locale.ownEntry('location', 'street_name'))
  if (own && ['en', 'de'].includes(locale.language)) return own
  const patterns = stringsOf(locale.ownEntry('location', 'street_pattern'))
  const lacksSuffix =
    patterns?.some((each) => each.includes('street_suffix')) && !locale.ownEntry('location', 'street_suffix')
  if (locale.language === 'en')
    return patterns ? undefined : stringsOf(locale.entry('location', 'street_name'))
  if (patterns && !lacksSuffix) return undefined
  const names =
    locale.ownEntry('person', 'last_name') || locale.script === 'Latn'
      ? namesOf(locale).last.male
      : [...'23456789']
  return own ?? names.map((name) => (STREETS[locale.language] ?? '*').replace('*', name))
}

const streetsOf = perLocale((locale) => {
  const layout = (locale.entry('location', 'street_address') as { normal?: string }).normal ?? ''
  return {
    names: streetNamesIn(locale),
    numberFirst: locale.language !== 'de' && layout.startsWith('{{location.buildingNumber}}'),
    highest: ['US', 'CA'].includes(countryOf(locale).code) ? 4999 : 120,
  }
})

/** The name of a street, with no number. */
export function streetName(context: Context, town: Town | undefined): string | undefined {
  const { names } = streetsOf(context.locale)
  return (
    town?.district ??
    (names ? context.random.pick(names) : viaFaker((faker) => faker.location.street())(context))
  )
}

/** A street and a house number, in the locale's order. */
export function streetAddress(context: Context, town: Town | undefined): string | undefined {
  const { random } = context
  if (town?.district) return `${town.district}${random.int(1, 4)}-${random.int(1, 20)}-${random.int(1, 15)}`
  const { names, numberFirst, highest } = streetsOf(context.locale)
  if (!names) return viaFaker((faker) => faker.location.streetAddress())(context)
  const [name, number] = [random.pick(names), random.int(1, highest)]
  return numberFirst ? `${number} ${name}` : `${name} ${number}`
}

/** A flat or a floor. Where we have no word for it in the locale's language, just its number. */
export function secondLine({ locale, random }: Context): string {
  const own = hasContent(locale)
    ? listOf(locale, 'flats')
    : stringsOf(locale.ownEntry('location', 'secondary_address'))
  const masks = own?.filter((mask) => hasContent(locale) || !/\b(apt|suite)\b\.? #|\{\{/i.test(mask))
  return fillMask(
    random,
    (masks?.length ? random.pick(masks) : '!#').replace(/#(#*)/, (_, rest: string) => `!${rest.slice(1)}`),
  )
}

export function cityName(context: Context, town: Town | undefined): string | undefined {
  if (town) return town.city
  const real = stringsOf(context.locale.ownEntry('location', 'city_name'))
  return real ? context.random.pick(real) : viaFaker((faker) => faker.location.city())(context)
}

export function postcode(context: Context, town: Town | undefined): string | undefined {
  return town
    ? fillMask(context.random, context.random.pick(town.postcodes))
    : viaFaker((faker) => faker.location.zipCode())(context)
}

/** A whole address on one line. */
export function fullAddress(context: Context, town: Town | undefined): string | undefined {
  const [street, city, code] = [
    streetAddress(context, town),
    cityName(context, town),
    postcode(context, town),
  ]
  if (!street || !city || !code) return street
  if (town?.district) return `〒${code} ${town.state}${city}${street}`
  if (context.locale.language !== 'en') return `${street}, ${code} ${city}`
  const hasStates = town && countryOf(context.locale).code !== 'GB'
  return hasStates ? `${street}, ${city}, ${town.stateCode} ${code}` : `${street}, ${city} ${code}`
}
