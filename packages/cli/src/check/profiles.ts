import { describeApi, describeDb, type MockApi } from '@mocksmith/backend'
import type { Profile, Schema } from '@mocksmith/core'
import { findStale } from '@mocksmith/core/adapter'
import { answerSchema } from '../learn/gather'
import { placeOf } from '../learn/report'
import { subjectOf, type Project } from '../project/project'
import { isSource, schemaOf } from '../project/source'
import { apiOf } from '../project/subject'
import { nameOf } from '../real/findings'

/** A line for each place where a profile no longer fits the files' tables, answers and schemas. */
export async function staleLines(
  profiles: Iterable<Profile>,
  projects: readonly Project[],
): Promise<string[]> {
  const all = [...new Set(profiles)]
  if (all.length === 0) return []
  const names = new Set(all.flatMap(({ schemas }) => Object.keys(schemas)))
  const schemas = new Map<string, Schema>()
  for (const project of projects) {
    for (const [name, value] of project.exports)
      if (isSource(value)) schemas.set(subjectOf(project, name), schemaOf(value))
    // A file with no tables has only its schemas to offer.
    const api = await apiOf(project, {}).catch(() => undefined)
    for (const [name, schema] of api ? schemasOf(api, names) : []) schemas.set(name, schema)
  }
  const stale = all.flatMap((profile) => findStale(profile, schemas))
  return [...new Set(stale.map(({ name, path, reason }) => `${placeOf(name, path)}: ${reason}.`))]
}

function* schemasOf(api: MockApi, names: ReadonlySet<string>): Iterable<[string, Schema]> {
  for (const { name, schema } of describeDb(api.db)) yield [name, schema]
  for (const operation of describeApi(api).operations.filter((each) => names.has(nameOf(each)))) {
    const status = Object.keys(operation.responses).find((each) => /^2\d\d$/.test(each))
    const schema = answerSchema(operation, Number(status ?? 200))
    if (schema) yield [nameOf(operation), schema]
  }
}
