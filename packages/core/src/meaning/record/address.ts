import { hashText } from '../../base/random/hash'
import { stringsOf } from '../content'
import { COUNTRIES } from '../data/countries'
import { TOWNS } from '../data/towns'
import { fillMask, viaFaker } from '../fit/text'
import { lazy } from '../../base/lazy'
import { anyOf } from '../key-words'
import { perLocale } from '../locale'
import type { Draw, Field, Make } from '../sense'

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
  /** Masks for `fillMask`. */
  readonly postcode: string
  readonly phone: string
  readonly latitude: number
  readonly longitude: number
  readonly timeZone: string | undefined
  readonly district: string | undefined
}

const TOWN = 0x746f776e
const isNeutral = anyOf('address location geo phone mobile cell work home primary contact')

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
  const table = TOWNS[countryOf(locale).code]
  if (!table || locale.definitions.some(({ metadata, location }) => location && !metadata?.language))
    return []
  return rowsOf(table).map(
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
      postcode,
      phone,
      latitude: Number(latitude),
      longitude: Number(longitude),
      timeZone: timeZone || undefined,
      district,
    }),
  )
})

/** Prepares to find the town of an address. `billingCity` and `shippingCity` belong to different ones. */
export function planTown({ qualifier }: Field): Make<Town | undefined> {
  const salt = hashText(qualifier.filter((word) => !isNeutral(word)).join(''), TOWN)
  return (draw) => {
    const towns = townsOf(draw.locale)
    return towns.length > 0 ? draw.shared(salt).pick(towns) : undefined
  }
}

const streetsOf = perLocale((locale) => {
  const borrowsEnglish = locale.ownEntry('location', 'street_pattern') === undefined
  const own = stringsOf(locale.ownEntry('location', 'street_name'))
  const layout = (locale.entry('location', 'street_address') as { normal?: string }).normal ?? ''
  const simple = borrowsEnglish || (own && ['en', 'de'].includes(locale.language))
  return {
    names: simple ? stringsOf(locale.entry('location', 'street_name')) : undefined,
    numberFirst: layout.startsWith('{{location.buildingNumber}}'),
    highest: ['US', 'CA'].includes(countryOf(locale).code) ? 4999 : 120,
  }
})

/** The name of a street, with no number. */
export function streetName(draw: Draw, town: Town | undefined): string | undefined {
  const { names } = streetsOf(draw.locale)
  return (
    town?.district ?? (names ? draw.random.pick(names) : viaFaker((faker) => faker.location.street())(draw))
  )
}

/** A street and a house number, in the locale's order. */
export function streetAddress(draw: Draw, town: Town | undefined): string | undefined {
  const { random } = draw
  if (town?.district) return `${town.district}${random.int(1, 4)}-${random.int(1, 20)}-${random.int(1, 15)}`
  const { names, numberFirst, highest } = streetsOf(draw.locale)
  if (!names) return viaFaker((faker) => faker.location.streetAddress())(draw)
  const [name, number] = [random.pick(names), random.int(1, highest)]
  return numberFirst ? `${number} ${name}` : `${name} ${number}`
}

export function cityName(draw: Draw, town: Town | undefined): string | undefined {
  if (town) return town.city
  const real = stringsOf(draw.locale.ownEntry('location', 'city_name'))
  return real ? draw.random.pick(real) : viaFaker((faker) => faker.location.city())(draw)
}

export function postcode(draw: Draw, town: Town | undefined): string | undefined {
  return town ? fillMask(draw.random, town.postcode) : viaFaker((faker) => faker.location.zipCode())(draw)
}

/** A whole address on one line. */
export function fullAddress(draw: Draw, town: Town | undefined): string | undefined {
  const [street, city, code] = [streetAddress(draw, town), cityName(draw, town), postcode(draw, town)]
  if (!street || !city || !code) return street
  if (town?.district) return `〒${code} ${town.state}${city}${street}`
  if (draw.locale.language !== 'en') return `${street}, ${code} ${city}`
  const hasStates = town && countryOf(draw.locale).code !== 'GB'
  return hasStates ? `${street}, ${city}, ${town.stateCode} ${code}` : `${street}, ${city} ${code}`
}
