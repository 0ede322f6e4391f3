import type { LocaleDefinition } from '@faker-js/faker'
import { faker as english } from '@faker-js/faker/locale/en'
import { isPlain, type Plain } from '../base/plain'
import { show } from '../base/show'
import { invalidOption } from '../errors/mock-error'

const EXAMPLE = "import { de } from '@faker-js/faker', then pass { locale: de }"

/** Options are checked on every call, and a locale has hundreds of entries. */
const checked = new WeakSet<object>()

/** The definitions that the option `locale` names, if they can be read. Any other would silently give English. */
export function localeDefinitions(value: unknown): LocaleDefinition[] {
  const definitions: unknown[] = Array.isArray(value) && value.length > 0 ? value : [value]
  for (const definition of definitions) {
    if (checked.has(definition as object)) continue
    if (!isDefinition(definition)) {
      const advice = isFaker(definition) ? 'for a Faker instance, pass its .rawDefinitions' : EXAMPLE
      throw invalidOption(
        `The option "locale" must be the definitions of a locale of faker 9 or 10, but is ${show(definition)}: ${advice}.`,
      )
    }
    refuseOtherForms(definition)
    checked.add(definition)
  }
  return definitions as LocaleDefinition[]
}

/** An object of categories, and not one that only holds a locale or a Faker, as `{ de }` or a module does. */
function isDefinition(value: unknown): value is Record<string, Plain | null | undefined> {
  const isCategory = (part: unknown): boolean => isPlain(part) && !isPlain(part.metadata)
  return (
    isPlain(value) &&
    Object.values(value).every((part) => part === undefined || part === null || isCategory(part))
  )
}

function isFaker(value: unknown): boolean {
  return typeof value === 'object' && value !== null && 'rawDefinitions' in value
}

/** Faker 8 has a list of first names where later versions have an object of lists, and so on. */
function refuseOtherForms(definition: Record<string, Plain | null | undefined>): void {
  for (const [category, entries] of Object.entries(definition)) {
    for (const [name, entry] of Object.entries(entries ?? {})) {
      const model = english.rawDefinitions[category]?.[name]
      if (!entry || !model || isPlain(entry) === isPlain(model)) continue
      const form = isPlain(model)
        ? `an object such as { ${Object.keys(model).slice(0, 3).join(', ')} }`
        : 'a list'
      throw invalidOption(
        `The option "locale" cannot be read: its ${category}.${name} must be ${form}. ` +
          'Take the locale from faker 9 or 10, since earlier versions have another format. CommonJS Jest can load faker 9.',
      )
    }
  }
}
