import { createMocker, type MockOptions } from '@mocksmith/core'
import { suggest } from '@mocksmith/core/adapter'
import type { DataFlags } from '../arguments'
import { UsageError } from '../io/failure'
import { readProfile } from '../io/profile-file'

/** The library's options for the flags that were given, and no others, so that they can be laid over the user's own. */
export async function optionsOf(flags: DataFlags): Promise<MockOptions> {
  const { seed, locale, refDate, profile, realistic } = flags
  try {
    createMocker({ refDate })
  } catch {
    throw new UsageError(`--ref-date must be a date such as 2030-01-31, or today, but is "${refDate}".`)
  }
  return {
    ...(seed !== undefined && { seed }),
    ...(refDate !== undefined && { refDate }),
    ...(locale !== undefined && { locale: await localeNamed(locale) }),
    ...(profile !== undefined && { profile: readProfile(profile) }),
    ...(!realistic && { realistic }),
  }
}

/** `de-at` gives faker's `[de_AT, de]`. */
async function localeNamed(name: string): Promise<MockOptions['locale']> {
  // Only faker's index has a locale without English merged into it. It is slow to load, so it waits until now.
  const { allLocales } = await import('@faker-js/faker')
  const locales = new Map(Object.entries(allLocales).map(([each, locale]) => [each.toLowerCase(), locale]))
  const parts = name.toLowerCase().split(/[-_]/)
  const chain = parts.map((_, i) => locales.get(parts.slice(0, parts.length - i).join('_')))
  // Faker's plain `de` and `ja` are those of Germany and Japan, and it has no `de_DE` or `ja_JP`.
  if (chain.some(Boolean)) return chain.filter((locale) => locale !== undefined)
  const names = Object.keys(allLocales)
  const regional = names.filter((each) => each.toLowerCase().startsWith(`${parts[0]}_`))
  const advice = regional.length > 0 ? `Choose ${regional.join(' or ')}.` : suggest(name, names, 'locales')
  throw new UsageError(`There is no locale "${name}". ${advice}`)
}
