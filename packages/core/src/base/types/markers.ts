// These types show no ordinary key: TypeScript would accept it in every object override beside them.

/** What `list` returns: a number of `Item`s, each overridden by a `Given`. */
export interface ListOverride<Item, Given> {
  readonly '~mocksmith': 'list'
  /** For the compiler only. */
  readonly '~types'?: { readonly item: Item; readonly given: Given }
}

/** What `derive` returns: a `Value` computed from the `Parent` that holds it. */
export interface DerivedOverride<Parent, Value> {
  readonly '~mocksmith': 'derive'
  /** For the compiler only. */
  readonly '~compute'?: (parent: Parent) => Value
}

/** What `unchecked` returns. It fits any field. */
export interface UncheckedOverride {
  readonly '~mocksmith': 'unchecked'
}

/** A factory, seen as the override of a field that accepts its input. */
export interface FactoryOverride<Input> {
  readonly '~mocksmith': 'factory'
  buildInput(): Input
}
