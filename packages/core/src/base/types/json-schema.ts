/** What `validate` gives: the value, or else what is wrong with it. */
export type ValidationResult<T> =
  | { readonly value: T; readonly issues?: undefined }
  | { readonly issues: readonly { readonly path: readonly PropertyKey[]; readonly message: string }[] }

/** A JSON Schema as a [Standard Schema](https://standardschema.dev) of values of type `T`. */
export interface JsonSchema<T = unknown> {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: 'mocksmith'
    /** It gives a promise only where an async schema of another library is embedded. */
    readonly validate: (value: unknown) => ValidationResult<T> | Promise<ValidationResult<T>>
    readonly types?: { readonly input: T; readonly output: T } | undefined
  }
}
