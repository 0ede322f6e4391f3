import type { ListOverride } from './markers'
import type { BoxedOverrides, KeyHints } from './overrides'

/** The item type of a `list(...)` that is kept in a variable. Its overrides are checked where it is used. */
export interface Unplaced {
  readonly '~mocksmith': 'unplaced'
}

type IsUnplaced<Item> = unknown extends Item ? false : [Item] extends [Unplaced] ? true : false

/** `never` for every actual type, but open while `T` is a type parameter. */
type WhileGeneric<T> = [T] extends [unknown] ? never : T

/** The second argument of `list`. Beside an inline schema, only the bare hints reach a nested `derive`. */
export type ListItemOverrides<Item, Given, Box = never> =
  | (IsUnplaced<Item> extends true ? Given : BoxedOverrides<NoInfer<Item>, Box>)
  | KeyHints<Item, WhileGeneric<NoInfer<Item>>>

export type ListResult<Item, Given> = ListOverride<
  IsUnplaced<Item> extends true ? never : Item,
  IsUnplaced<Item> extends true ? NoInfer<Given> : never
>
