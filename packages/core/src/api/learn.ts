import { show } from '../base/show'
import type { LearnOptions, Profile } from '../base/types/profile'
import type { Schema } from '../base/types/schema'
import { formsOf } from '../drift/forms'
import { asMockError } from '../engine/request'
import { invalidOption } from '../errors/mock-error'
import { profileOf } from '../learn/profile'
import { expectKeys } from '../options/expect'
import { planFor } from '../preset'

/**
 * A profile of real records, for the option `profile`: the forms of ids, the layouts of dates, the sizes of numbers,
 * how often fields are filled, and which repeat others. It holds no word of the records unless `keep` allows it,
 * apart from the prefixes of ids.
 *
 * @param records The schema's input, as the API sends it. Unknown and missing keys do no harm.
 * @example
 * mock(Customer, {}, { profile: learn(Customer, realCustomers, { keep: ['plan'] }) })
 */
export function learn(schema: Schema, records: readonly unknown[], options: LearnOptions = {}): Profile {
  const { node } = planFor(schema)
  const { keep, name = node.title ?? 'record' } = expectKeys('The options of learn', options, [
    'keep',
    'name',
  ])
  if (typeof name !== 'string' || name === '')
    throw invalidOption(`The option "name" must be text, but is ${show(name)}.`)
  if (!Array.isArray(records) || records.length === 0)
    throw invalidOption(`learn needs a list of one or more records, but got ${show(records)}.`)
  const isOneList = formsOf(node).every(({ kind }) => kind === 'array') && !records.some(Array.isArray)
  try {
    return profileOf(
      new Map([[name, (isOneList ? [records] : records).map((record) => ({ node, record }))]]),
      keep,
    )
  } catch (error) {
    throw asMockError(error)
  }
}
