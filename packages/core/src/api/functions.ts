import type { Mocker } from '../base/types/api'
import { bind, DEFAULT_BINDING } from './mocker'

const shared = bind(DEFAULT_BINDING)

/**
 * A valid mock of the schema's output. State the fields that matter; the schema supplies the rest.
 *
 * @example
 * mock(Order, { status: 'shipped', items: [{ quantity: 3 }, {}] })
 * @throws MockError if the arguments are wrong or no valid value is found.
 */
export const mock: Mocker['mock'] = shared.mock

/** As `mock`, but the schema's input, before any transform: a request body or an API response. */
export const mockInput: Mocker['mockInput'] = shared.mockInput

/** As `mock`, for a schema with async refinements or transforms. */
export const mockAsync: Mocker['mockAsync'] = shared.mockAsync

/** As `mockInput`, for a schema with async refinements or transforms. */
export const mockInputAsync: Mocker['mockInputAsync'] = shared.mockInputAsync

/** As `mockMany`, for a schema with async refinements or transforms. */
export const mockManyAsync: Mocker['mockManyAsync'] = shared.mockManyAsync

/** A list of mocks: `count` with the same overrides, or one for each row of overrides. */
export const mockMany: Mocker['mockMany'] = shared.mockMany

/** The rows of `mockMany` without end, made one at a time. `options.start` skips ahead at no cost. */
export const mockStream: Mocker['mockStream'] = shared.mockStream

/** Named valid mocks that together show every enum value, branch, absence and bound. Fits `test.each`. */
export const mockCases: Mocker['mockCases'] = shared.mockCases

/** Named inputs that each break one rule, which Zod rejects at `path`. Fits `test.each`. */
export const mockInvalidCases: Mocker['mockInvalidCases'] = shared.mockInvalidCases

/**
 * A reusable builder with defaults, named traits and a running index.
 *
 * @example
 * const users = defineFactory(User, { traits: { admin: { role: 'admin' } } })
 * users.with('admin').build()
 */
export const defineFactory: Mocker['defineFactory'] = shared.defineFactory

/** Restarts the default sequence of seeds, from `seed` if given, and every factory's index. */
export const resetSeed: Mocker['resetSeed'] = shared.resetSeed
