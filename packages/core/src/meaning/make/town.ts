// Real countries and towns.
import { lazy } from '../../base/lazy'
import { hashText } from '../../base/random/hash'
import { perLocale } from '../../suggest/locale'
import { COUNTRIES } from '../data/countries'
import { MORE_TOWNS } from '../data/more-towns'
import { TOWNS } from '../data/towns'
import { is, kept, type Reading, type Sense } from '../read'
import { outermost, type Scene } from '../relate'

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
  // The United States only stands in for a country that we do not know.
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

/** These objects are parts of the record above, and lie in its town. So do the stops of a ride, unless they name a city. */
const isPart = kept(({ words, around, senses }: Reading): boolean => {
  if (around.setting === 'trip' && !senses.some(({ noun }) => noun === 'city')) return true
  return !around.isItem && words.length > 0 && words.every((word) => is(word, 'whereabouts'))
})

/** In realistic data, whatever a record holds one of lies in its town, apart from other people. */
function isNearby(reading: Reading): boolean {
  const { around, marks, subject } = reading
  return (
    isPart(reading) ||
    (!around.isItem && !marks.has('elsewhere') && (subject !== 'person' || marks.has('party')))
  )
}

/**
 * Prepares to find the town of an address: the one that the user named, if we know it. `billingCity` and
 * `shippingCity` belong to different ones unless the data is realistic, and a record's `address` and `coordinates` to the same.
 */
export function planTown({ owner, marks, words, reading }: Sense): (scene: Scene) => Town | undefined {
  const end = marks.has('elsewhere') ? words.find((word) => is(word, 'elsewhere')) : undefined
  const salt = hashText(end ?? owner, TOWN)
  const realisticSalt = hashText(end ?? '', TOWN)
  const cityKey = reading.senses.find(
    (sense) =>
      sense.noun === 'city' && sense.owner === owner && sense.marks.has('elsewhere') === (end !== undefined),
  )?.key
  return (scene) => {
    const { record, locale, realistic } = scene
    const towns = townsOf(locale)
    if (towns.length === 0) return undefined
    const city =
      record?.hasOverrides && cityKey !== undefined && !scene.alone
        ? record.override(cityKey)?.value
        : undefined
    const named = city === undefined ? undefined : towns.find((town) => town.city === city)
    return (
      named ??
      scene
        .shared(realistic ? realisticSalt : salt, record && outermost(record, realistic ? isNearby : isPart))
        .pick(towns)
    )
  }
}
