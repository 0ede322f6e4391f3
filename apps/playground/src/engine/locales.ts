import { de, es, fr, ja, type LocaleDefinition } from '@faker-js/faker'
import type { Settings } from './job'

export const LOCALES: Record<Settings['locale'], LocaleDefinition | undefined> = {
  en: undefined,
  de,
  es,
  fr,
  ja,
}
