import { basename, extname } from 'node:path'
import {
  describeApi,
  describeDb,
  responseFor,
  tableNameOf,
  type MockApi,
  type Operation,
} from '@mocksmith/backend'
import type { Schema } from '@mocksmith/core'
import { isPlain, outlineOf, type NamedRecord } from '@mocksmith/core/adapter'
import type { Exchange } from '../io/har'
import { loadProject, subjectOf, unknownExport } from '../project/project'
import { isSource, schemaOf } from '../project/source'
import { apiOf } from '../project/subject'
import { isJson, isSuccess, jsonIn, nameOf } from '../real/findings'
import { callsIn } from '../real/recorded'
import { findRecords, type Target } from './find-records'
import { readRecords } from './read-records'

/** What the records are held against. */
interface Subject {
  readonly targets: readonly Target[]
  readonly api: MockApi | undefined
  /** The target that the command line names. */
  readonly only: Target | undefined
}

/** The distinct records in the files, each with its table. `name` is an export or a table to keep to. */
export async function gather(
  file: string,
  name: string | undefined,
  inputs: readonly string[],
): Promise<NamedRecord[]> {
  const subject = await subjectIn(file, name)
  const all = inputs.flatMap((input) => {
    const contents = readRecords(input)
    const found =
      'values' in contents
        ? inValues(contents.values, subject, input)
        : inExchanges(contents.exchanges, subject)
    const records = found.filter((record) => !subject.only || record.name === subject.only.name)
    if (records.length > 0) return records
    const wanted = name ?? `a table of ${file}`
    const hasNoBodies = 'exchanges' in contents && contents.exchanges.every(({ body }) => !body)
    const advice = hasNoBodies
      ? 'It has no response bodies: save it with content.'
      : subject.only
        ? 'No object in it has the keys of that schema.'
        : 'Name the schema before the records, or check that their keys are its own.'
    throw new Error(`${input} holds no record of ${wanted}. ${advice}`)
  })
  // A recording holds one record many times.
  return [...new Map(all.map((each) => [`${each.name} ${JSON.stringify(each.record)}`, each])).values()]
}

async function subjectIn(file: string, name: string | undefined): Promise<Subject> {
  const project = await loadProject(file)
  const source = name === undefined ? undefined : project.exports.get(name)
  if (name !== undefined && isSource(source)) {
    const only = { name: tableNameOf(subjectOf(project, name)), schema: schemaOf(source) }
    return { targets: [only], api: undefined, only }
  }
  const api = await apiOf(project, {}).catch((error: unknown) => {
    throw name === undefined ? error : unknownExport(project, name, [])
  })
  const targets = describeDb(api.db)
  const only = targets.find((table) => table.name === name)
  if (name !== undefined && !only && source !== api && source !== api.db)
    throw unknownExport(
      project,
      name,
      targets.map((table) => table.name),
    )
  return { targets, api, only }
}

function inValues(values: readonly unknown[], { targets, only }: Subject, input: string): NamedRecord[] {
  if (!only) return findRecords(values, targets, basename(input, extname(input)))
  const { fields, types } = outlineOf(only.schema)
  const items = types.has('array') ? values : values.flat()
  const asRecords = (records: readonly unknown[]): NamedRecord[] =>
    records.map((record) => ({ ...only, record }))
  if (!types.has('object') || fields.size === 0) return asRecords(items)
  // The user has said what these are, so one that lacks most keys still counts, unless it is an envelope.
  return items.flatMap((item) => {
    const found = findRecords(item, [only], only.name)
    return found.length > 0
      ? found
      : asRecords(isPlain(item) && Object.keys(item).some((key) => fields.has(key)) ? [item] : [])
  })
}

function inExchanges(exchanges: readonly Exchange[], { targets, api }: Subject): NamedRecord[] {
  const answers = exchanges.filter(({ status, body }) => isSuccess(status) && body)
  const calls: readonly { exchange: Exchange; operation?: Operation }[] = api
    ? callsIn(api, answers).calls
    : []
  // Schemas alone say nothing of the real routes, so every answer is then searched.
  const searched =
    calls.length > 0 && api && hasContract(api)
      ? calls
      : answers.map((exchange) => ({ exchange, operation: undefined }))
  return searched.flatMap(({ exchange: { url, status, body }, operation }) => {
    const json = jsonIn(body as string)
    const schema = operation && answerSchema(operation, status)
    const rows = findRecords(
      json,
      targets,
      operation?.path.replace(/[:{]\w+/g, '') ?? url.pathname,
      schema && outlineOf(schema),
    )
    return rows.length === 0 && schema && typeof json === 'object' && holdsData(json)
      ? [{ name: nameOf(operation), schema, record: json }]
      : rows
  })
}

const hasContract = (api: MockApi): boolean => describeApi(api).contract !== undefined

/** An empty page of a table says nothing of its rows, and its envelope is the server's to fill. */
function holdsData(json: object | null): boolean {
  return (
    json !== null && ![json, ...Object.values(json)].some((each) => Array.isArray(each) && each.length === 0)
  )
}

/** The schema of an operation's answer in JSON. */
export function answerSchema(operation: Operation, status: number): Schema | undefined {
  const content = Object.entries(responseFor(operation, status)?.content ?? {})
  return content.find(([type]) => isJson(type) || type === '*/*')?.[1] ?? undefined
}
