import type { Mocker } from '../base/types/api'
import { invalid, many, manyAsync, one, oneAsync, reset, stream, valid } from './calls'
import { createFactory } from './factory'
import { bind, DEFAULT_BINDING } from './mocker'

// Each is bound on its own and marked as pure, so that a bundler drops those that an app never calls.

/**
 * A valid mock of the schema's output. State the fields that matter; the schema supplies the rest.
 *
 * @example
 * mock(Order, { status: 'shipped', items: [{ quantity: 3 }, {}] })
 * @throws MockError if the arguments are wrong or no valid value is found.
 */
export const mock: Mocker['mock'] = /* @__PURE__ */ bind(one, DEFAULT_BINDING, 'output')

/** As `mock`, but the schema's input, before any transform: a request body or an API response. */
export const mockInput: Mocker['mockInput'] = /* @__PURE__ */ bind(one, DEFAULT_BINDING, 'input')

/** As `mock`, for a schema with async refinements or transforms. */
export const mockAsync: Mocker['mockAsync'] = /* @__PURE__ */ bind(oneAsync, DEFAULT_BINDING, 'output')

/** As `mockInput`, for a schema with async refinements or transforms. */
export const mockInputAsync: Mocker['mockInputAsync'] = /* @__PURE__ */ bind(
  oneAsync,
  DEFAULT_BINDING,
  'input',
)

/** As `mockMany`, for a schema with async refinements or transforms. */
export const mockManyAsync: Mocker['mockManyAsync'] = /* @__PURE__ */ bind(manyAsync, DEFAULT_BINDING)

/** A list of mocks: `count` with the same overrides, or one for each row of overrides. */
export const mockMany: Mocker['mockMany'] = /* @__PURE__ */ bind(many, DEFAULT_BINDING)

/** The rows of `mockMany` without end, made one at a time. `options.start` skips ahead at no cost. */
export const mockStream: Mocker['mockStream'] = /* @__PURE__ */ bind(stream, DEFAULT_BINDING)

/** Named valid mocks that together show every enum value, branch, absence and bound. Fits `test.each`. */
export const mockCases: Mocker['mockCases'] = /* @__PURE__ */ bind(valid, DEFAULT_BINDING)

/** Named inputs that each break one rule, which Zod rejects at `path`. Fits `test.each`. */
export const mockInvalidCases: Mocker['mockInvalidCases'] = /* @__PURE__ */ bind(invalid, DEFAULT_BINDING)

/**
 * A reusable builder with defaults, named traits and a running index.
 *
 * @example
 * const users = defineFactory(User, { traits: { admin: { role: 'admin' } } })
 * users.with('admin').build()
 */
export const defineFactory: Mocker['defineFactory'] = /* @__PURE__ */ bind(createFactory, DEFAULT_BINDING)

/** Restarts the default sequence of seeds, from `seed` if given, and every factory's index. */
export const resetSeed: Mocker['resetSeed'] = /* @__PURE__ */ bind(reset, DEFAULT_BINDING)
