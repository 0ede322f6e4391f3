import { lazy } from '../../base/lazy'
import { hashText } from '../../base/random/hash'
import { COUNTRIES } from '../data/countries'
import { MORE_TOWNS } from '../data/more-towns'
import { TOWNS } from '../data/towns'
import type { Field, Make } from '../guesser'
import { anyOf } from '../key-words'
import { perLocale } from '../../suggest/locale'
import { perOutline } from '../outline'
import { identityOf } from '../subject'
import { outermost } from './outer'
import { isParty } from './profiles'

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
const isWhere = anyOf(
  'address location geo geographic geocode coordinate coord position start end venue city state region postal main date',
)
const isNeutral = anyOf(
  'address location geo coordinate phone mobile cell work home primary contact display formatted start end city venue',
)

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

/** These objects are parts of the record above, and lie in its town. */
const isPart = perOutline(
  ({ nounWords, setting, isItem }) =>
    (setting === 'trip' || setting === 'concert' || !isItem) &&
    (setting === 'trip' || (nounWords.length > 0 && nounWords.every(isWhere))),
)

/** The two ends of a journey, and the places of someone's past. */
export const isElsewhere = anyOf(
  'origin destination from to pickup dropoff departure arrival sender recipient birth previous',
)

/** In realistic data, whatever a record holds one of lies in its town, apart from other people. */
const isNearby = perOutline(
  (outline) =>
    isPart(outline) ||
    (!outline.isItem &&
      !outline.nounWords.some(isElsewhere) &&
      (identityOf(outline).subject !== 'person' || outline.nounWords.some(isParty))),
)

/**
 * Prepares to find the town of an address: the one that the user named, if we know it. `billingCity` and
 * `shippingCity` belong to different ones unless the data is realistic, and a record's `address` and `coordinates` to the same.
 */
export function planTown({ qualifier, outline }: Field): Make<Town | undefined> {
  const own = qualifier.filter((word) => !isNeutral(word)).join('')
  const salt = hashText(own, TOWN)
  const realisticSalt = hashText(qualifier.some(isElsewhere) ? own : '', TOWN)
  const cityKey = outline.find('city town', qualifier.join(''))
  return (context) => {
    const { record, locale, realistic } = context
    const towns = townsOf(locale)
    if (towns.length === 0) return undefined
    const city = record?.hasOverrides && cityKey !== undefined ? record.override(cityKey)?.value : undefined
    const named = city === undefined || context.alone ? undefined : towns.find((town) => town.city === city)
    const placed = record && outermost(record, (each) => (realistic ? isNearby : isPart)(each.outline))
    return named ?? context.shared(realistic ? realisticSalt : salt, placed).pick(towns)
  }
}
