import { expectKeys, isPlain, show, suggest } from '@mocksmith/core/adapter'
import { badOption } from '../errors'
import type { Target } from './guess'
import type { Layout } from './layout'

/** What `refs` says of each path. `undefined` where a guess is turned off. */
export function statedTargets(
  table: Layout,
  refs: unknown,
  tables: readonly Layout[],
): Map<string, Target | undefined> {
  const subject = `"refs" of the table "${table.name}"`
  if (refs !== undefined && !isPlain(refs))
    throw badOption(`${subject} must be an object, as in { buyerId: 'users' }, but is ${show(refs)}.`)
  const entries = Object.entries(refs ?? {}).filter(([, given]) => given !== undefined)
  return new Map(
    entries.map(([path, given]) => [
      path.replace(/(\[\])+$/, ''),
      given === false ? undefined : targetIn(given, subject, tables),
    ]),
  )
}

function targetIn(given: unknown, subject: string, tables: readonly Layout[]): Target {
  const {
    table: name,
    loose = false,
    where,
  } = isPlain(given)
    ? expectKeys(`An entry in ${subject}`, given, ['table', 'loose', 'where'])
    : { table: given, loose: undefined, where: undefined }
  const to = tables.find((each) => each.name === name)
  if (!to) {
    const names = tables.map((each) => each.name)
    throw badOption(`${subject} names no table ${show(name)}. ${suggest(String(name), names, 'tables')}`)
  }
  if (typeof loose !== 'boolean')
    throw badOption(`"loose" in ${subject} must be true or false, but is ${show(loose)}.`)
  if (where !== undefined && !isPlain(where))
    throw badOption(
      `"where" in ${subject} must be an object, as in { status: 'open' }, but is ${show(where)}.`,
    )
  const { fields } = to.outline
  for (const key of Object.keys(where ?? {}).filter((each) => !fields.has(each)))
    throw badOption(
      `"where" in ${subject} names no field "${key}" of "${to.name}". ${suggest(key, [...fields.keys()], 'fields')}`,
    )
  return { to, isLoose: loose, where }
}
