// The mocking functions, with a binding as their first argument.
import type { ListOptions, MockOptions, Seed } from '../base/types/options'
import { invalidCases } from '../cases/invalid-cases'
import { validCases } from '../cases/valid-cases'
import { make, makeAsync } from '../engine/make'
import { overrideFor, requestOf, type Binding } from '../engine/request'
import { restart } from '../engine/sequence'
import type { Side } from '../schema/node'
import { makeRows, makeRowsAsync, rowsOf, streamRows } from './rows'

export function one(
  binding: Binding,
  side: Side,
  schema: unknown,
  overrides?: unknown,
  options?: MockOptions,
): unknown {
  const request = requestOf(binding, schema, options)
  return make(request, overrideFor(overrides, request.seed), side)
}

export async function oneAsync(
  binding: Binding,
  side: Side,
  schema: unknown,
  overrides?: unknown,
  options?: MockOptions,
): Promise<unknown> {
  const request = requestOf(binding, schema, options)
  return makeAsync(request, overrideFor(overrides, request.seed), side)
}

export function many(
  binding: Binding,
  schema: unknown,
  countOrRows: unknown,
  second?: unknown,
  third?: unknown,
): unknown[] {
  const rows = rowsOf(countOrRows, second, third)
  const request = requestOf(binding, schema, rows.options, true)
  return makeRows(request, rows, (overrides) => overrideFor(overrides, request.seed))
}

export async function manyAsync(
  binding: Binding,
  schema: unknown,
  countOrRows: unknown,
  second?: unknown,
  third?: unknown,
): Promise<unknown[]> {
  const rows = rowsOf(countOrRows, second, third)
  return makeRowsAsync(requestOf(binding, schema, rows.options, true), rows)
}

export function stream(
  binding: Binding,
  schema: unknown,
  overrides?: unknown,
  options?: ListOptions,
): unknown {
  return streamRows(requestOf(binding, schema, options, true), overrideFor(overrides))
}

export function valid(
  binding: Binding,
  schema: unknown,
  overrides?: unknown,
  options?: MockOptions,
): unknown {
  return validCases(requestOf(binding, schema, options), overrideFor(overrides))
}

export function invalid(
  binding: Binding,
  schema: unknown,
  overrides?: unknown,
  options?: MockOptions,
): unknown {
  return invalidCases(requestOf(binding, schema, options), overrideFor(overrides))
}

export function reset(binding: Binding, seed?: Seed): void {
  restart(binding.sequence(), seed)
}
