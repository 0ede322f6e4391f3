interface Zod4Schema {
  readonly _zod: { readonly def: unknown }
}

interface Zod3Schema {
  readonly _def: unknown
  readonly _input: unknown
  readonly _output: unknown
}

/** Any schema of Zod 3.24+, Zod 4 or `zod/mini`. Structural, so it fits every installed copy of Zod. */
export type Schema = Zod4Schema | Zod3Schema

/** What a schema accepts: `z.input`. */
export type Input<S extends Schema> = S extends { readonly _zod: { readonly input: infer Value } }
  ? Value
  : S extends { readonly _input: infer Value }
    ? Value
    : unknown

/** What a schema's `parse` returns: `z.output`. */
export type Output<S extends Schema> = S extends { readonly _zod: { readonly output: infer Value } }
  ? Value
  : S extends { readonly _output: infer Value }
    ? Value
    : unknown
