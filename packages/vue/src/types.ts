import type { Input, Overrides, Schema } from '@mocksmith/core'
import type { Ref } from 'vue'

/** A schema's overrides: as they are, in a reactive object, in a ref, or returned by a getter. */
// A getter needs no mention: it has the type of a callback override that ignores its context.
export type ReactiveOverrides<S extends Schema> =
  Overrides<Input<S>> | Readonly<Ref<Overrides<Input<S>> | undefined>>
