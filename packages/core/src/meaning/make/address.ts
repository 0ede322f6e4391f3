import type { Random } from '../../base/random/random'
import { hasContent, listOf, stringsOf } from './content'
import type { Scene } from '../relate'
import { STREETS } from '../data/more-towns'
import { fillMask, viaFaker } from './text'
import { type Locale, perLocale } from '../../suggest/locale'
import { namesOf } from './names'
import { countryOf, type Town } from './town'

const [STREET, POSTCODE] = [0x73747265, 0x706f7374]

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

/** The stream of a record's address, so that its `street` and its `formattedAddress` agree. */
const streamOf = (scene: Scene, town: Town | undefined, salt: number): Random =>
  town ? scene.shared(salt + Math.round(town.latitude * 100)) : scene.random

/** The name of a street, with no number. */
export function streetName(scene: Scene, town: Town | undefined): string | undefined {
  const { names } = streetsOf(scene.locale)
  return (
    town?.district ??
    (names ? streamOf(scene, town, STREET).pick(names) : viaFaker((faker) => faker.location.street())(scene))
  )
}

export function houseNumber(scene: Scene, town: Town | undefined): string {
  return String(streamOf(scene, town, STREET + 1).int(1, streetsOf(scene.locale).highest))
}

/** A street and a house number, in the locale's order. */
export function streetAddress(scene: Scene, town: Town | undefined): string | undefined {
  const random = streamOf(scene, town, STREET)
  if (town?.district) return `${town.district}${random.int(1, 4)}-${random.int(1, 20)}-${random.int(1, 15)}`
  const { names, numberFirst } = streetsOf(scene.locale)
  if (!names) return viaFaker((faker) => faker.location.streetAddress())(scene)
  const [name, number] = [random.pick(names), houseNumber(scene, town)]
  return numberFirst ? `${number} ${name}` : `${name} ${number}`
}

/** A flat or a floor. Where we have no word for it in the locale's language, just its number. */
export function secondLine({ locale, random }: Scene): string {
  const own = hasContent(locale)
    ? listOf(locale, 'flats')
    : stringsOf(locale.ownEntry('location', 'secondary_address'))
  const masks = own?.filter((mask) => hasContent(locale) || !/\b(apt|suite)\b\.? #|\{\{/i.test(mask))
  return fillMask(
    random,
    (masks?.length ? random.pick(masks) : '!#').replace(/#(#*)/, (_, rest: string) => `!${rest.slice(1)}`),
  )
}

export function cityName(scene: Scene, town: Town | undefined): string | undefined {
  if (town) return town.city
  const real = stringsOf(scene.locale.ownEntry('location', 'city_name'))
  return real ? scene.random.pick(real) : viaFaker((faker) => faker.location.city())(scene)
}

export function postcode(scene: Scene, town: Town | undefined): string | undefined {
  const random = streamOf(scene, town, POSTCODE)
  return town
    ? fillMask(random, random.pick(town.postcodes))
    : viaFaker((faker) => faker.location.zipCode())(scene)
}

/** A whole address on one line. */
export function fullAddress(scene: Scene, town: Town | undefined): string | undefined {
  const [street, city, code] = [streetAddress(scene, town), cityName(scene, town), postcode(scene, town)]
  if (!street || !city || !code) return street
  if (town?.district) return `〒${code} ${town.state}${city}${street}`
  if (scene.locale.language !== 'en') return `${street}, ${code} ${city}`
  const hasStates = town && countryOf(scene.locale).code !== 'GB'
  return hasStates ? `${street}, ${city}, ${town.stateCode} ${code}` : `${street}, ${city} ${code}`
}
