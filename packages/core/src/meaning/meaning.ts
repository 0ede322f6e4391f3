import type { FieldName, FieldType, Meaning } from './field'

/** Whether the field's name says that it identifies something. */
export function isIdentifier(name: FieldName): boolean {
  return /(^|[_-])ids?$|[a-z]I[dD]s?$/.test(name.key ?? '')
}

/** What a field's name and type say about its value. */
export function meaningOf(name: FieldName, type: FieldType): Meaning {
  return { distinct: type.kind !== 'date' && isIdentifier(name) }
}
