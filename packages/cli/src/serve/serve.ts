import type { ServeFlags } from '../arguments'
import { messageOf } from '../io/failure'
import { Sources } from '../io/sources'
import { print, reserveStdout, say } from '../io/terminal'
import { isDocumentFile } from '../openapi/read-document'
import { withCount, type Adjustments } from '../project/adjustments'
import { optionsOf } from '../project/options'
import { loadApi } from '../project/subject'
import { lock } from '../state/lock'
import { guarded, inUrl, isLoopback } from './access'
import { routeList } from './banner'
import { Edition } from './edition'
import { listen } from './listen'
import { LiveApi } from './live-api'
import { isOwnRequest } from './own-paths'
import { reloadOnChange } from './reload'
import { logged } from './request-log'
import { problem, type Handler } from './responses'

/** `mocksmith serve`. It runs until the process is stopped. */
export async function serve(file: string, flags: ServeFlags): Promise<never> {
  reserveStdout()
  const isProxied = flags.proxy !== undefined || flags.real !== undefined
  const proxy = isProxied ? new (await import('../real/proxy')).RealRoutes(flags) : undefined
  const adjustments = { ...(await adjustmentsOf(flags)), isReal: proxy?.isReal }
  if (flags.state !== undefined) await lock(flags.state)
  const sources = new Sources()
  const edition = new Edition(await loadApi(file, adjustments, sources), file)
  await edition.start(flags.scenario)
  const live = new LiveApi(edition, flags.state)

  const mock: Handler = (request) =>
    live.handle(request).catch((error: unknown) => problem(500, messageOf(error)))
  const api = proxy?.before(mock, () => live.edition.api) ?? mock
  const answer: Handler = (request) => (isOwnRequest(request, live.edition.api) ? mock : api)(request)
  const url = await listen(flags, logged(guarded(flags, answer), proxy), !isDocumentFile(file))
  live.openState()

  await print(`${url}\n`).catch(() => {})
  say(`\n${routeList(live.edition.api)}\n\nOpen the URL to browse the API. Press Ctrl+C to stop.`)
  if (proxy) say(proxy.summary(live.edition.api))
  if (flags.state) say(`Writes are kept in ${flags.state}.`)
  if (flags.scenario && !edition.isGenerated) say(`The rows are that file's, and not the scenario's.`)
  if (!isLoopback(inUrl(flags.host))) say('Anyone who can reach this machine can read and change the data.')
  // From now on, a stray error in the user's code is no reason to stop serving.
  process
    .removeAllListeners('uncaughtException')
    .on('uncaughtException', (error) => say(`error: ${messageOf(error)}`))
  return reloadOnChange(file, live, sources, adjustments)
}

async function adjustmentsOf(flags: ServeFlags): Promise<Adjustments> {
  const { count, base, delay, state: stateFile } = flags
  return {
    isLive: true,
    options: await optionsOf(flags),
    table: count === undefined ? undefined : (table) => withCount(table, count),
    api: { ...(base !== undefined && { base }), ...(delay !== undefined && { delay }), onUnknownKeys },
    stateFile,
  }
}

function onUnknownKeys({ route, keys }: { route: string; keys: readonly string[] }): void {
  const names = keys.slice(0, 10).map((key) => JSON.stringify(key.slice(0, 100)))
  say(`${route}: no schema has ${names.join(', ')}, so ${keys.length === 1 ? 'it is' : 'they are'} dropped.`)
}
