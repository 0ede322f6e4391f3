interface Zod4Schema {
  readonly _zod: { readonly def: unknown }
}

interface Zod3Schema {
  readonly _def: unknown
  readonly _input: unknown
  readonly _output: unknown
}

/** What we need of https://standardschema.dev, which Valibot, ArkType and `jsonSchema` follow. */
interface StandardSchema {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    readonly validate: (value: unknown) => unknown
    readonly types?: { readonly input: unknown; readonly output: unknown } | undefined
  }
}

type StandardType<S, Side extends 'input' | 'output'> = S extends StandardSchema
  ? NonNullable<S['~standard']['types']> extends { readonly [K in Side]: infer Value }
    ? Value
    : unknown
  : unknown

/**
 * Any schema of Zod 3.24+, Zod 4 or `zod/mini`, or any Standard Schema, such as Valibot's or ArkType's.
 * Structural, so it fits every installed copy of a library.
 */
export type Schema = Zod4Schema | Zod3Schema | StandardSchema

/** What a schema accepts, as `z.input` gives it. */
export type Input<S extends Schema> = S extends { readonly _zod: { readonly input: infer Value } }
  ? Value
  : S extends { readonly _input: infer Value }
    ? Value
    : StandardType<S, 'input'>

/** What parsing with a schema returns, as `z.output` gives it. */
export type Output<S extends Schema> = S extends { readonly _zod: { readonly output: infer Value } }
  ? Value
  : S extends { readonly _output: infer Value }
    ? Value
    : StandardType<S, 'output'>
