// The parts that the engine is handed. No other file knows which schema libraries there are, or who suggests values.
import { planWith } from '../engine/request'
import { meaning } from '../meaning/suggester'
import { defaultSettings, type Settings } from '../options/settings'
import type { Plan } from '../plan/plan'
import { ownReader } from '../schema/own'
import { Readers } from '../schema/reader'
import { zodReader } from '../zod/reader'

export const READERS: Readers = /* @__PURE__ */ new Readers([ownReader, zodReader])

export const DEFAULT_SETTINGS: Settings = /* @__PURE__ */ defaultSettings({
  readers: READERS,
  suggester: meaning,
})

/** The plan of a user's schema. */
export function planFor(schema: unknown): Plan {
  return planWith(READERS, schema)
}
