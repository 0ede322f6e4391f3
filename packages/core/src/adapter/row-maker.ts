import { ExactField } from '../base/exact-field'
import { memoized } from '../base/lazy'
import { markerKind } from '../base/markers'
import { isRegExp } from '../base/plain'
import { hashText } from '../base/random/hash'
import type { FieldGenerator, MockOptions, Path } from '../base/types/options'
import type { Schema } from '../base/types/schema'
import { drawParsed, finish, rootSite } from '../engine/make'
import { asMockError, overrideFor, type Request } from '../engine/request'
import { invalidOverride } from '../errors/refusals'
import { applyOptions } from '../options/settings'
import { sourceOf } from '../overrides/factories'
import { layer } from '../overrides/layers'
import { createName, planOf } from '../plan/plan'
import { DEFAULT_SETTINGS, planFor, READERS } from '../preset'
import { overrideOf } from '../run/override'
import { RunRecord } from '../run/record'
import { schemaOf } from './hook-call'
import type { Outline } from './outline'
import { aliasesOf, outlineOf } from './outline-of'
import { sketchOf } from './sketch'
import { over, states } from './supplied'
import { appliesIn, forTable } from './table-generators'

/** Both sides of one mock. They may share parts with each other and with its overrides. */
export interface Made {
  readonly input: unknown
  readonly output: unknown
}

/** Options for one row, over those of its maker. */
export interface RowOptions extends Pick<MockOptions, 'optional' | 'nullable' | 'defaults' | 'realistic'> {
  /** Leaves out a factory's defaults and traits. */
  readonly ignoresFactory?: boolean
}

/** One row, which can be drawn again with more said of it. Its callbacks run only once. */
export interface RowDrawing {
  /** `supplied` is plain overrides, which yield to the row's own. A hole in an array says nothing of that item. */
  readonly draw: (supplied?: unknown) => Made
  /**
   * Only these fields of the input, unparsed, which costs less than a draw. `undefined` where they cannot be
   * known alone: the row has overrides or generators, or is not a plain object schema.
   */
  readonly sketch: (keys: readonly string[], supplied?: unknown) => object | undefined
  /** Whether the row's own overrides say anything of this value. Ask after the first draw. */
  readonly isStated: (path: Path) => boolean
}

/** Makes the rows of one table. For authors of tools that relate mocks to each other. */
export interface RowMaker {
  /** 32 bits of the seed and the table's name. */
  readonly hash: number
  /** The option, in epoch milliseconds. */
  readonly refDate: number
  readonly isRealistic: boolean
  /** Whether it has a factory's overrides, or a generator for one of its own fields. */
  readonly hasDefaults: boolean
  row(index: number, overrides?: unknown, options?: RowOptions): RowDrawing
  /** The input of a row with no override, default or empty field. Attempt 0 is the row itself, and others differ. */
  sample(index: number, attempt: number): unknown
  /** Whether one of the `generators` makes this field. */
  hasGenerator(key: string, outline: Outline): boolean
  /** Whether a generator for this schema, class, key or pattern has anything to make in a row. */
  canApply(match: FieldGenerator[0]): boolean
}

/** A schema itself, or the schema of a factory. `undefined` for anything else. */
export function schemaIn(source: unknown): Schema | undefined {
  const schema = schemaOf(source)
  return READERS.isSchema(schema) ? (schema as Schema) : undefined
}

const ALWAYS = { probability: 1 }

/**
 * A maker of the rows of a schema or a factory, which are drawn like the items of a list called `name`.
 * `options` outrank the factory's own, which outrank `defaults`.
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
  const plan = planOf(planFor(factory?.schema ?? source).node, createName(name, undefined, true))
  const own = [defaults, ...(factory?.optionLayers ?? [])]
  const base = own.reduce((lower, more) => applyOptions(lower, more, true), DEFAULT_SETTINGS)
  const settings = forTable(applyOptions(base, options), name)
  // A generator that names one field of this table says as much as an override of it does.
  const named = settings.generators.flatMap(([match]) => (match instanceof ExactField ? [match] : []))
  const isNamed = (path: Path): boolean => named.some((field) => field.holds(path))
  const seed = options.seed ?? factory?.options?.seed ?? defaults.seed
  const hash = hashText(`${seed}/${name}`) >>> 0
  const usual: Request = { plan, settings, seed: hash, isPure: true, start: 0 }
  const complete = applyOptions(settings, { defaults: false, optional: ALWAYS, nullable: ALWAYS })

  const requestWith = memoized(({ optional, nullable, defaults, realistic }: RowOptions): Request => {
    return { ...usual, settings: applyOptions(settings, { optional, nullable, defaults, realistic }) }
  })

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
    isRealistic: settings.realistic,
    hasDefaults: factory?.overrides !== undefined || named.length > 0,
    row(index, overrides, rowOptions) {
      const request = rowOptions ? requestWith(rowOptions) : usual
      const stated = layer(
        rowOptions?.ignoresFactory ? undefined : factory?.overrides,
        overrideFor(overrides)?.value,
      )
      if (stated === undefined)
        return {
          draw: (supplied) => drawRow(request, index, supplied),
          sketch: (keys, supplied) => sketchOf(request, index, keys, supplied),
          isStated: isNamed,
        }
      const answers = new RunRecord()
      return {
        draw: (supplied) => drawRow(request, index, over(stated, supplied, answers), answers),
        sketch: () => undefined,
        isStated: (path) => states(stated, path, answers) || isNamed(path),
      }
    },
    sample: (index, attempt) =>
      drawRow({ ...usual, settings: complete, seed: hash + attempt }, index, undefined).input,
    hasGenerator: (key, outline) =>
      settings.generators.some(([match]) =>
        isRegExp(match)
          ? key.search(match) >= 0
          : match === key || match === `${name}.${key}` || aliasesOf(outline).includes(match),
      ),
    canApply: (match) => appliesIn(match, name, plan.node, outlineOf(schemaIn(source) as Schema), settings),
  }
}
