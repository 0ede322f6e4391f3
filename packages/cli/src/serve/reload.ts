import { setTimeout } from 'node:timers/promises'
import { messageOf } from '../io/failure'
import { Sources } from '../io/sources'
import { stampOf } from '../io/stamp'
import { say } from '../io/terminal'
import type { Adjustments } from '../project/adjustments'
import { loadApi } from '../project/subject'
import { routeList } from './banner'
import { Edition } from './edition'
import type { LiveApi } from './live-api'
import { untilChanged } from './watch'

/** An edit that awaits something for ever must not block the edits after it. */
const LOAD_LIMIT_MS = 30_000

/** Serves a new edition whenever a file that `first`, or a later load, has read is changed. */
export async function reloadOnChange(
  file: string,
  live: LiveApi,
  first: Sources,
  adjustments: Adjustments,
): Promise<never> {
  // A load that fails has read every file up to the faulty one, and only a change in those can mend it.
  for (let sources = first; ;) {
    await untilChanged(sources.stamps)
    sources = new Sources()
    try {
      const { routes } = live.edition.api
      const next = await Promise.race([loadApi(file, adjustments, sources), setTimeout(LOAD_LIMIT_MS)])
      if (!next) throw new Error(`${file} has not finished loading after ${LOAD_LIMIT_MS / 1000} seconds.`)
      await live.change(new Edition(next, file))
      say(`Reloaded ${file}.${String(next.routes) === String(routes) ? '' : `\n\n${routeList(next)}\n`}`)
      live.fault = undefined
    } catch (error) {
      // Correcting the state file, or moving it away, may be the cure too.
      if (live.statePath !== undefined) sources.stamps.set(live.statePath, stampOf(live.statePath))
      if (messageOf(error) !== live.fault)
        say(`error: ${messageOf(error)}\nStill serving the last good version.`)
      live.fault = messageOf(error)
    }
  }
}
