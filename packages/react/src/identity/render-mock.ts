import { mockForHook, type HookCall } from '@mocksmith/core/adapter'
import { callFingerprint } from './call-fingerprint'
import { isSamePrint, type Print } from './fingerprint'
import { noiseTest } from './noise'
import { share } from './share'
import type { Closures, StandIns } from './stand-ins'

/** What one render of a hook asked for and got. */
export interface Rendered {
  readonly call: HookCall
  readonly print: Print
  readonly value: unknown
  readonly closures: Closures
}

/** Makes nothing if an earlier render asked for the same. Otherwise it keeps the parts that are unchanged. */
export function renderMock(
  call: HookCall,
  committed: Rendered | undefined,
  latest: Rendered | undefined,
  standIns: StandIns,
): Rendered {
  const print = callFingerprint(call)
  const same = [committed, latest].find((earlier) => earlier && isSamePrint(earlier.print, print))
  if (same) return same
  const previous = committed ?? latest
  const isNoise = previous ? noiseTest(previous.call, call) : (): boolean => false
  const closures: Closures = new Map()
  const value = share(previous?.value, mockForHook(call), isNoise, standIns.keeper(closures))
  return { call, print, value, closures }
}
