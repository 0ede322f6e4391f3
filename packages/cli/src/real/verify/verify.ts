import {
  describeApi,
  describeDb,
  explainContract,
  templateOf,
  type MockApi,
  type Operation,
} from '@mocksmith/backend'
import type { VerifyFlags } from '../../arguments'
import { Reported, UsageError } from '../../io/failure'
import { readHar } from '../../io/har'
import { counted, harmless, print, reserveStdout, say } from '../../io/terminal'
import { loadApi } from '../../project/subject'
import { isJson, isSuccess } from '../findings'
import { callsIn } from '../recorded'
import { textOf } from '../report'
import { targetOf, type Target } from '../target'
import { clientOf, type Get } from './client'
import { crawl } from './crawl'
import { Keys, shapeOf } from './keys'
import { Outcome } from './outcome'

const PROBES = 3

/** `mocksmith verify`. */
export async function verify(file: string, flags: VerifyFlags): Promise<void> {
  const { against, har = [], strict = false } = flags
  if (against === undefined && har.length === 0)
    throw new UsageError('Name the real API with --against URL, or a recording of it with --har FILE.')
  const target = against === undefined ? undefined : targetOf('--against', against, flags.header)
  reserveStdout()
  const api = await loadApi(file)
  // A handler declares no answer, so there is nothing to hold against it.
  const outcome = new Outcome(
    describeApi(api).operations.filter(({ responses }) => Object.keys(responses).length > 0),
  )
  if (target) await checkLive(api, target, flags, outcome)
  for (const path of har) checkRecording(api, path, outcome)

  const report = outcome.report(strict)
  const hide = (_: string, value: unknown): unknown =>
    typeof value === 'string' && target ? target.hide(value) : value
  const json = JSON.stringify(report, hide, 2)
  await print(flags.json ? `${json}\n` : harmless(textOf(JSON.parse(json) as typeof report, strict)))
  if (!report.ok) throw new Reported()
}

async function checkLive(api: MockApi, target: Target, flags: VerifyFlags, outcome: Outcome): Promise<void> {
  const get = clientOf(target, flags.timeout)
  const base = target.path || (await baseAt(get, describeApi(api).bases, outcome.operations))
  say(target.hide(`Checking ${target.origin}${base}`))
  const keys = new Keys(new Map(flags.param?.map(({ path, text }) => [path, text])), keyFieldsOf(api))
  await crawl({
    get: (path, query) => get(base + path, query),
    keys,
    outcome,
    concurrency: flags.concurrency,
  })
}

/** A server for development often leaves out the base path that a document names. */
async function baseAt(get: Get, bases: readonly string[], operations: readonly Operation[]): Promise<string> {
  const choices = [...new Set([...bases.filter(Boolean), ''])]
  const plain = operations.filter(
    ({ method, path }) => method === 'GET' && templateOf(path).names.length === 0,
  )
  for (const { path } of choices.length > 1 ? plain.slice(0, PROBES) : []) {
    for (const base of choices) {
      const answer = await get(base + path).catch(() => undefined)
      if (!answer) return choices[0] ?? ''
      if (answer.status !== 404 && answer.mediaType !== 'text/html') return base
    }
  }
  return choices[0] ?? ''
}

function keyFieldsOf(api: MockApi): Map<string, string> {
  const keyed = api.contract
    ? explainContract(api).flatMap(({ does, path, key }) =>
        does === 'list' && key ? [[path, key] as const] : [],
      )
    : describeDb(api.db).flatMap(({ name, key }) =>
        key.slice(0, 1).map((field) => [`/${name}`, field] as const),
      )
  return new Map(keyed.map(([path, key]) => [shapeOf(templateOf(path).segments), key]))
}

function checkRecording(api: MockApi, path: string, outcome: Outcome): void {
  const exchanges = readHar(path)
  const { root, calls } = callsIn(api, exchanges)
  const where = root === undefined ? '' : ` at ${root}`
  say(`Checking ${counted(calls.length, 'call')} of the API${where}, among ${exchanges.length} in ${path}`)
  for (const { operation, exchange } of calls) {
    const isUnread = exchange.body === undefined && isSuccess(exchange.status) && isJson(exchange.mediaType)
    if (isUnread) outcome.missed(operation, 'its answer was recorded without the body')
    else outcome.answered(operation, exchange)
  }
  for (const operation of outcome.operations) outcome.missed(operation, 'the recording has no call of it')
}
