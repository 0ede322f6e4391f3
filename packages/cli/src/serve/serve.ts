import type { ServeFlags } from '../arguments'
import { messageOf } from '../io/failure'
import { Sources } from '../io/sources'
import { print, reserveStdout, say } from '../io/terminal'
import { withCount, type Adjustments } from '../project/adjustments'
import { optionsOf } from '../project/options'
import { guarded, inUrl, isLoopback } from './access'
import { routeList } from './banner'
import { loadEdition } from './edition'
import { listen } from './listen'
import { LiveApi } from './live-api'
import { reloadOnChange } from './reload'
import { logged } from './request-log'
import { problem, type Handler } from './responses'

/** `mocksmith serve`. It runs until the process is stopped. */
export async function serve(file: string, flags: ServeFlags): Promise<never> {
  reserveStdout()
  const adjustments = await adjustmentsOf(flags)
  const sources = new Sources()
  const live = new LiveApi(await loadEdition(file, sources, adjustments), flags.state)
  const answer: Handler = (request) =>
    live.handle(request).catch((error: unknown) => problem(500, messageOf(error)))
  const url = await listen(flags, logged(guarded(flags, answer)))
  live.openState()

  await print(`${url}\n`).catch(() => {})
  say(`\n${routeList(live.edition.api)}\n\nOpen the URL to browse the tables. Press Ctrl+C to stop.`)
  if (flags.state) say(`Writes are kept in ${flags.state}.`)
  if (!isLoopback(inUrl(flags.host))) say('Anyone who can reach this machine can read and change the data.')
  // From now on, a stray error in the user's code is no reason to stop serving.
  process
    .removeAllListeners('uncaughtException')
    .on('uncaughtException', (error) => say(`error: ${messageOf(error)}`))
  return reloadOnChange(file, live, sources, adjustments)
}

async function adjustmentsOf(flags: ServeFlags): Promise<Adjustments> {
  const { count, base, delay } = flags
  return {
    isLive: true,
    options: await optionsOf(flags),
    table: count === undefined ? undefined : (table) => withCount(table, count),
    api: { ...(base !== undefined && { base }), ...(delay !== undefined && { delay }) },
  }
}
