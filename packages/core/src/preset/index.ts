// The parts that the engine is handed. No other file knows which schema libraries there are, or who suggests values.
import { arkTypeReader } from '../arktype/reader'
import { planWith } from '../engine/request'
import { meaning } from '../meaning/suggester'
import { defaultSettings, type Settings } from '../options/settings'
import type { Plan } from '../plan/plan'
import { ownReader } from '../schema/own'
import { Readers } from '../schema/reader'
import { standardReader } from '../standard/reader'
import { valibotReader } from '../valibot/reader'
import { zodReader } from '../zod/reader'

export const READERS: Readers = /* @__PURE__ */ new Readers([
  ownReader,
  zodReader,
  valibotReader,
  arkTypeReader,
  // Last, since the schemas of all the others are Standard Schemas too.
  standardReader,
])

export const DEFAULT_SETTINGS: Settings = /* @__PURE__ */ defaultSettings({
  readers: READERS,
  suggester: meaning,
})

/** The plan of a user's schema. */
export function planFor(schema: unknown): Plan {
  return planWith(READERS, schema)
}
