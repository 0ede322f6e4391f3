import { copy } from '../base/copy'
import { isPlain, keysOf, type Plain } from '../base/plain'
import { show } from '../base/show'
import type { ObjectBuilderConfig, ZodObjectBuilder } from '../base/types/api'
import { make } from '../engine/make'
import { overrideFor, requestOf, type Request } from '../engine/request'
import { invalidOption, MockError } from '../errors/mock-error'
import { expectKeys, expectRowCount } from '../options/expect'
import { applyOptions } from '../options/settings'
import { DEFAULT_SETTINGS } from '../preset'
import { overrideOf } from '../run/override'
import { DEFAULT_BINDING } from './mocker'

const SPARSE = {
  ...DEFAULT_BINDING,
  settings: applyOptions(DEFAULT_SETTINGS, { optional: { probability: 0 } }),
}

/**
 * Builds from a schema's defaults. A required field with no default is generated, and an optional
 * one stays absent. Overrides state outputs: one object gives one result, an array gives an array.
 *
 * With `config.preserveNestedDefaults`, nested objects and array items merge over their defaults.
 * Without it, a top-level key is replaced exactly as written, and is not validated.
 *
 * @example
 * zodObjectBuilder({ schema: Order, overrides: [{ status: 'paid' }, { status: 'shipped' }] })
 */
export const zodObjectBuilder = ((argument: unknown): unknown => {
  const {
    schema,
    overrides,
    config = {},
  } = expectKeys("zodObjectBuilder's argument", argument, ['schema', 'overrides', 'config'])
  const {
    count,
    preserveNestedDefaults = false,
    seed,
  }: ObjectBuilderConfig = expectKeys('"config"', config, ['count', 'preserveNestedDefaults', 'seed'])
  if (typeof preserveNestedDefaults !== 'boolean') {
    throw invalidOption(
      `"preserveNestedDefaults" must be true or false, but is ${show(preserveNestedDefaults)}.`,
    )
  }
  const request = requestOf(SPARSE, schema, { seed })
  const length = count === undefined ? undefined : expectRowCount(count)
  const build = (written: unknown, row?: number): unknown => {
    overrideFor(written, request.seed)
    const isKeyed = isPlain(written) && ['object', 'record', 'union'].includes(request.plan.core.node.kind)
    return preserveNestedDefaults || !isKeyed
      ? buildDeep(request, written, row)
      : buildShallow(request, written, row)
  }
  if (Array.isArray(overrides)) return Array.from(overrides, build)
  return overrides === undefined && length !== undefined ? Array.from({ length }, build) : build(overrides)
}) as ZodObjectBuilder

function buildDeep(request: Request, written: unknown, row: number | undefined): unknown {
  return make(
    request,
    written === undefined ? undefined : overrideOf(written, 'override', 'output'),
    'output',
    row,
  )
}

/** The written keys steer the rest where the schema accepts them, so that a discriminator picks its branch. */
function buildShallow(request: Request, written: Plain, row: number | undefined): unknown {
  const steering = { ...written }
  for (;;) {
    try {
      return {
        ...(buildDeep(request, keysOf(steering).length > 0 ? steering : undefined, row) as Plain),
        ...(copy(written) as Plain),
      }
    } catch (error) {
      const isMisspelt = error instanceof MockError && error.code === 'unknown-key' && error.path.length === 1
      if (!(error instanceof MockError) || isMisspelt || keysOf(steering).length === 0) throw error
      const [blamed] = error.path
      for (const key of blamed !== undefined && Object.hasOwn(steering, blamed) ? [blamed] : keysOf(steering))
        Reflect.deleteProperty(steering, key)
    }
  }
}
