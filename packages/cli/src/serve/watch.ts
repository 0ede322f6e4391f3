import { setTimeout } from 'node:timers/promises'
import { stampOf } from '../io/stamp'

const INTERVAL_MS = 150

/**
 * Resolves when one of the files differs from its stamp, and all have stopped changing. It polls, because
 * file events miss a file that an editor replaces, one that does not exist yet, and a folder shared with a container.
 */
export async function untilChanged(stamps: ReadonlyMap<string, string | undefined>): Promise<void> {
  for (let earlier = ''; ;) {
    await setTimeout(INTERVAL_MS)
    const now = [...stamps.keys()].map(stampOf).join()
    if (now === earlier && now !== [...stamps.values()].join()) return
    earlier = now
  }
}
