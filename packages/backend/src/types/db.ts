import type { DeepPartial, Input, MockOptions, Output, Overrides, Schema } from '@mocksmith/core'

/** Core's options. `seed` has a fixed default, and `realistic` is on. */
export interface DbOptions extends MockOptions {
  /** Tells the time of each write, as `Date.now` does. Without it, writes follow `refDate` a second apart. */
  readonly now?: (() => Date | number) | undefined
}

/** A factory from `defineFactory`. */
export interface FactoryOf<S> {
  readonly '~mocksmith': 'factory'
  readonly schema: S
}

type Whole = Date | ((...args: never[]) => unknown)
type Shallower = [never, 0, 1, 2, 3]

/** The names of a row's fields, in any branch of a union. */
type FieldName<Row> = unknown extends Row ? string : Row extends unknown ? keyof Row & string : never

/** The paths of a value's fields, as in `items[].productId`. Beyond four levels any text will do. */
type PathIn<T, Depth extends number = 4> = unknown extends T
  ? string
  : T extends Whole
    ? never
    : T extends object
      ? { [K in keyof T & string]-?: K | `${K}${PathBelow<NonNullable<T[K]>, Depth>}` }[keyof T & string]
      : never

type PathBelow<T, Depth extends number> = Depth extends 0
  ? `${'.' | '['}${string}`
  : unknown extends T
    ? never
    : T extends readonly (infer Item)[] | ReadonlySet<infer Item> | ReadonlyMap<unknown, infer Item>
      ? '[]' | `[]${PathBelow<NonNullable<Item>, Shallower[Depth]>}`
      : T extends Whole
        ? never
        : T extends object
          ? `.${PathIn<T, Shallower[Depth]>}` | (string extends keyof T ? `[]${string}` : never)
          : never

type FieldPath<Row> = Exclude<PathIn<Row>, `${string}[]${string}`>

/** A reference, where its table's name does not say enough. */
interface RefOptions<Name> {
  readonly table: Name
  /** Whether it refuses no write, and no delete spreads along it. */
  readonly loose?: boolean | undefined
  /** Generated values name only rows that have these fields. A write may name any. */
  readonly where?: Readonly<Record<string, unknown>> | undefined
}

/** A table, where its schema alone does not say enough. */
export interface TableOptions<S extends Schema = Schema, Name = string> {
  /** The schema of one row, or a factory. */
  readonly schema: S | FactoryOf<S>
  /** The number of rows in all. Default: 10, or as many as `rows`. */
  readonly count?: number | undefined
  /** Overrides for the first rows. */
  readonly rows?: readonly Overrides<Input<NoInfer<S>>>[] | undefined
  /** The primary key: a field, or several for a join table. Default: `'id'`. */
  readonly key?: FieldName<Input<NoInfer<S>>> | readonly FieldName<Input<NoInfer<S>>>[] | undefined
  /** The table that each path refers to, where its name does not say. `false` turns a guess off. */
  readonly refs?:
    | { readonly [Path in PathIn<Input<NoInfer<S>>>]?: NoInfer<Name> | false | RefOptions<NoInfer<Name>> }
    | undefined
  /** Fields, or groups of fields, that no two rows share. */
  readonly unique?:
    readonly (FieldPath<Input<NoInfer<S>>> | readonly FieldPath<Input<NoInfer<S>>>[])[] | undefined
  /** What happens to these rows when their target is deleted. `'restrict'` refuses the delete. */
  readonly onDelete?: 'follow' | 'restrict' | undefined
  /** Whether the table holds only some of the rows that exist. Every reference to it is then loose. */
  readonly open?: boolean | undefined
}

type ValueAt<Row, Field> = Row extends unknown
  ? Field extends keyof Row
    ? NonNullable<Row[Field]>
    : never
  : never
type KeyPart<S extends Schema, Field> = unknown extends Input<S> | Output<S>
  ? unknown
  : ValueAt<Input<S>, Field> | ValueAt<Output<S>, Field>

/** What names one row: the value of its key field, or an object of its several key fields. */
export type KeyOf<S extends Schema, Key = 'id'> = Key extends readonly [infer Only]
  ? KeyPart<S, Only>
  : Key extends readonly (infer Field extends string)[]
    ? { readonly [F in Field]: KeyPart<S, F> } | { readonly [I in keyof Key]: KeyPart<S, Key[I]> }
    : KeyPart<S, Key>

/** One table of a db. Rows are written as the schema's input and read as its output, always as copies. */
export interface MockTable<S extends Schema = Schema, Key = 'id'> {
  /** Every row, in the order of creation. */
  all(): Output<S>[]
  /** The row with this key, if there is one. */
  get(key: KeyOf<S, Key>): Output<S> | undefined
  /** The rows that have these values, or that pass this test. */
  find(where: DeepPartial<Output<S>> | ((row: Output<S>) => unknown)): Output<S>[]
  /** Adds a row. What the overrides leave out is generated, references included. */
  create(overrides?: Overrides<Input<S>>): Output<S>
  /** Merges `patch` into a row, sets its `updatedAt` if it has one, and returns it. */
  update(key: KeyOf<S, Key>, patch: Overrides<Input<S>>): Output<S>
  /** Deletes a row and the rows that require it, and returns it. */
  delete(key: KeyOf<S, Key>): Output<S>
  /** Deletes every row, and the rows that require them. */
  clear(): void
}

/** A db's state as plain JSON. */
export interface Snapshot {
  format: 'mocksmith-db'
  version: number
  /** The time of the next write. */
  clock: string
  /** For each table: how many rows it has ever had, its highest whole-number key so far, its deleted rows' keys, and its rows. */
  tables: Record<string, { created: number; lastKey: number; deletedKeys?: string[]; rows: unknown[] }>
}

/** What every db has, whatever its tables. */
export interface MockDbBase {
  /** Changes with each write, reset and restore. */
  readonly $revision: number
  /** Returns to the generated rows. */
  $reset(): void
  /** The whole state, as plain JSON. */
  $snapshot(): Snapshot
  /** Replaces the rows with those of a snapshot or of a json-server `db.json`, or throws and changes nothing. */
  $restore(snapshot: object): void
  /** An independent copy of the db as it is now. It generates nothing, and resets to the same rows as this one. */
  $fork(): this
  /** Another db of the same tables, with `options` laid over this one's. */
  $with(options?: DbOptions): this
}

/** What `mockDb` returns: a table for each schema, and the `$` members. */
export type MockDb<Schemas = Record<never, Schema>, Keys = unknown> = MockDbBase & {
  readonly [Name in keyof Schemas]: MockTable<Extract<Schemas[Name], Schema>, KeyFields<Keys, Name>>
}

type KeyFields<Keys, Name> = Name extends keyof Keys
  ? Keys[Name] extends string | readonly string[]
    ? Keys[Name]
    : 'id'
  : 'id'

type Tables<Schemas extends Record<string, Schema>> = {
  readonly [Name in keyof Schemas]:
    Schemas[Name] | FactoryOf<Schemas[Name]> | TableOptions<Schemas[Name], keyof Schemas>
}

/**
 * Only there so that the compiler learns each table's `key`. It says nothing of a schema, since a Zod 3
 * schema does not fit its own intersection with another type.
 */
type KeysOf<Keys> = {
  readonly [Name in keyof Keys]: { readonly key?: Keys[Name] } | NonNullable<unknown>
}

/** The type of `mockDb`. */
export type MockDbFunction = <Schemas extends Record<string, Schema>, const Keys>(
  tables: Tables<Schemas> & KeysOf<Keys>,
  options?: DbOptions,
) => MockDb<Schemas, Keys>
