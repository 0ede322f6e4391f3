import type { Input, MockOptions, MockSource, Output, Overrides, Schema } from '@mocksmith/core'
import { schemaOf } from '@mocksmith/core/adapter'
import { mockWithId } from './mock-with-id'

/** The part of Storybook's story context that a loader uses. */
export interface LoaderContext {
  readonly id: string
  args: object
}

/** A Storybook loader. Its result becomes `context.loaded`. */
export type MockLoader<Value> = (context: LoaderContext) => Promise<{ mock: Value }>

/** For one render, the args that a loader filled, each with the schema that it came from. */
const filledArgs = new WeakMap<LoaderContext, Map<string, Schema>>()

/**
 * A loader that gives each story data of its own, seeded by the story's id. The mock is `loaded.mock`,
 * and its fields fill the args that the story left unset: story args and edits in Controls win.
 *
 * @example
 * export default { component: OrderCard, argTypes: mockArgTypes(Order), loaders: [mockLoader(Order)] }
 */
export function mockLoader<S extends Schema>(
  schema: MockSource<S>,
  overrides?: Overrides<Input<NoInfer<S>>>,
  options?: MockOptions,
): MockLoader<Output<S>> {
  return async (context) => {
    const mock = mockWithId(context.id, schema, overrides, options) as Output<S>
    if (hasFields(mock)) fillArgs(context, mock, schemaOf(schema))
    return { mock }
  }
}

/** Storybook never passes a loader's result to args, so they have to be written. */
function fillArgs(context: LoaderContext, mock: object, schema: Schema): void {
  // A story's loader outranks its component's. One of the same schema replaces it whole, so that no field
  // of another union branch stays behind.
  const filled = filledArgs.get(context) ?? new Map<string, Schema>()
  const isReplaced = (key: string): boolean =>
    filled.get(key) === schema || (filled.has(key) && Object.hasOwn(mock, key))
  const kept = Object.fromEntries(Object.entries(context.args).filter(([key]) => !isReplaced(key)))
  for (const key of Object.keys(mock)) if (!Object.hasOwn(kept, key)) filled.set(key, schema)
  filledArgs.set(context, filled)
  context.args = { ...mock, ...kept }
}

function hasFields(value: unknown): value is object {
  return Object.prototype.toString.call(value) === '[object Object]'
}
