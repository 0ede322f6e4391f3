import { markerKind } from '../base/markers'
import { isRegExp } from '../base/plain'
import { hashText } from '../base/random/hash'
import type { MockOptions, Path } from '../base/types/options'
import type { Schema } from '../base/types/schema'
import { drawParsed, finish, rootSite } from '../engine/make'
import { asMockError, overrideFor, planFor, type Request } from '../engine/request'
import { invalidOverride } from '../errors/refusals'
import { applyOptions, DEFAULT_SETTINGS } from '../options/settings'
import { sourceOf } from '../overrides/factories'
import { layer } from '../overrides/layers'
import { overrideOf } from '../run/override'
import { RunRecord } from '../run/record'
import { isSchema } from '../zod/read'
import { aliasesOf, type Outline } from './outline'
import { over, states } from './supplied'

/** Both sides of one mock. They may share parts with each other and with its overrides. */
export interface Made {
  readonly input: unknown
  readonly output: unknown
}

/** Options for one row, over those of its maker. */
export interface RowOptions extends Pick<MockOptions, 'optional' | 'nullable' | 'defaults'> {
  /** Leaves out a factory's defaults and traits. */
  readonly ignoresFactory?: boolean
}

/** One row, which can be drawn again with more said of it. Its callbacks run only once. */
export interface RowDrawing {
  /** `supplied` is plain overrides, which yield to the row's own. A hole in an array says nothing of that item. */
  readonly draw: (supplied?: unknown) => Made
  /** Whether the row's own overrides say anything of this value. Ask after the first draw. */
  readonly isStated: (path: Path) => boolean
}

/** Makes the rows of one table. For authors of tools that relate mocks to each other. */
export interface RowMaker {
  /** 32 bits of the seed and the table's name. */
  readonly hash: number
  /** The option, in epoch milliseconds. */
  readonly refDate: number
  /** Whether it has a factory's overrides. */
  readonly hasDefaults: boolean
  row(index: number, overrides?: unknown, options?: RowOptions): RowDrawing
  /** The input of a row with no override, default or empty field. Attempt 0 is the row itself, and others differ. */
  sample(index: number, attempt: number): unknown
  /** Whether one of the `generators` makes this field. */
  hasGenerator(key: string, outline: Outline): boolean
}

/** A schema itself, or the schema of a factory. `undefined` for anything else. */
export function schemaIn(source: unknown): Schema | undefined {
  const schema = markerKind(source) === 'factory' ? sourceOf(source)?.schema : source
  return isSchema(schema) ? (schema as unknown as Schema) : undefined
}

const ALWAYS = { probability: 1 }

/**
 * A maker of the rows of a schema or a factory, seeded by the seed and `name`. `options` outrank the
 * factory's own, which outrank `defaults`.
 *
 * @throws MockError if the schema or an option is wrong.
 */
export function createRowMaker(
  source: unknown,
  name: string,
  defaults: MockOptions,
  options: MockOptions,
): RowMaker {
  const factory = markerKind(source) === 'factory' ? sourceOf(source) : undefined
  const plan = planFor(factory?.schema ?? source)
  const own = [defaults, ...(factory?.optionLayers ?? [])]
  const settings = applyOptions(
    own.reduce((base, more) => applyOptions(base, more, true), DEFAULT_SETTINGS),
    options,
  )
  const seed = options.seed ?? factory?.options?.seed ?? defaults.seed
  const hash = hashText(`${seed}/${name}`) >>> 0
  const usual: Request = { plan, settings, seed: hash, isPure: true, start: 0 }
  const complete = applyOptions(settings, { defaults: false, optional: ALWAYS, nullable: ALWAYS })

  const drawRow = (request: Request, index: number, overrides: unknown, answers?: RunRecord): Made => {
    try {
      const site = rootSite(request, index)
      if (answers) site.run.record.shareAnswersOf(answers)
      const made = drawParsed(plan, site, overrides === undefined ? undefined : overrideOf(overrides))
      const [unchecked] = site.run.record.placements
      if (unchecked)
        throw invalidOverride(unchecked.path, 'a stored row must be valid.', 'Take out unchecked().')
      return { input: made.input, output: finish(made, 'output') }
    } catch (error) {
      throw asMockError(error, undefined, seed)
    }
  }

  return {
    hash,
    refDate: settings.refDate,
    hasDefaults: factory?.overrides !== undefined,
    row(index, overrides, rowOptions) {
      const { ignoresFactory, ...more } = rowOptions ?? {}
      const request = rowOptions ? { ...usual, settings: applyOptions(settings, more) } : usual
      const stated = layer(ignoresFactory ? undefined : factory?.overrides, overrideFor(overrides)?.value)
      if (stated === undefined)
        return { draw: (supplied) => drawRow(request, index, supplied), isStated: () => false }
      const answers = new RunRecord()
      return {
        draw: (supplied) => drawRow(request, index, over(stated, supplied, answers), answers),
        isStated: (path) => states(stated, path, answers),
      }
    },
    sample: (index, attempt) =>
      drawRow({ ...usual, settings: complete, seed: hash + attempt }, index, undefined).input,
    hasGenerator: (key, outline) =>
      settings.generators.some(([match]) =>
        isRegExp(match) ? key.search(match) >= 0 : match === key || aliasesOf(outline).includes(match),
      ),
  }
}
