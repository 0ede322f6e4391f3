import type { Faker, LocaleDefinition, Randomizer } from '@faker-js/faker'
import { faker as english } from '@faker-js/faker/locale/en'
import { Random } from '../base/random/random'

type FakerClass = new (options: { locale: LocaleDefinition[]; randomizer: Randomizer }) => Faker

/** Faker's locale data, and a Faker of our own that reads it. */
export class Locale {
  readonly language: string
  readonly country: string | undefined
  readonly script: string
  private faker: Faker | undefined
  private random = new Random(0, 0)
  private refDate = 0
  private readonly tables: unknown[] = []

  /** `definitions` are the user's, most specific first. English and base come after them. */
  constructor(readonly definitions: readonly LocaleDefinition[]) {
    const metadata = definitions.find((definition) => definition.metadata?.language)?.metadata
    this.language = metadata?.language ?? 'en'
    this.country = metadata?.country ?? undefined
    this.script = metadata?.script ?? 'Latn'
  }

  /** Lends a Faker that draws from `random`. Calls may nest: each gets its own stream back. */
  withFaker<T>(random: Random, refDate: number, use: (faker: Faker) => T): T {
    const faker = (this.faker ??= this.createFaker())
    const { random: outerRandom, refDate: outerRefDate } = this
    this.random = random
    this.refDate = refDate
    faker.setDefaultRefDate(this.now)
    try {
      return use(faker)
    } finally {
      this.random = outerRandom
      this.refDate = outerRefDate
    }
  }

  /** The first definition of an entry. A locale's `null` (not applicable) falls through to the next. */
  entry(category: string, name: string): unknown {
    return this.ownEntry(category, name) ?? english.rawDefinitions[category]?.[name]
  }

  /** As `entry`, without the fallback to English. */
  ownEntry(category: string, name: string): unknown {
    for (const definition of this.definitions) {
      const entry = definition[category]?.[name]
      if (entry !== undefined && entry !== null) return entry
    }
    return undefined
  }

  /** Backs `perLocale`. */
  table<T>(slot: number, build: (locale: Locale) => T): T {
    return (this.tables[slot] ??= build(this)) as T
  }

  private readonly now = (): Date => new Date(this.refDate)

  private createFaker(): Faker {
    const randomizer: Randomizer = {
      next: () => this.random.float(),
      seed: (seed) => {
        const [low = 0, high = 0] = typeof seed === 'number' ? [seed] : seed
        this.random = new Random(low | 0, high | 0)
      },
    }
    const OwnFaker = english.constructor as FakerClass
    return new OwnFaker({ locale: [...this.definitions, english.rawDefinitions], randomizer })
  }
}

let slots = 0

/** A table that is built on first use, once for each locale. */
export function perLocale<T>(build: (locale: Locale) => T): (locale: Locale) => T {
  const slot = slots++
  return (locale) => locale.table(slot, build)
}

interface CacheNode {
  locale?: Locale
  next?: WeakMap<LocaleDefinition, CacheNode>
}

const cache: CacheNode = {}

/** The one `Locale` for these definitions in this order, whichever array holds them. */
export function localeOf(definitions: readonly LocaleDefinition[] | undefined): Locale {
  let node = cache
  for (const definition of definitions ?? []) {
    const next = (node.next ??= new WeakMap<LocaleDefinition, CacheNode>())
    node = next.get(definition) ?? {}
    next.set(definition, node)
  }
  return (node.locale ??= new Locale([...(definitions ?? [])]))
}
