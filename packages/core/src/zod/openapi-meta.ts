// From version 8, zod-to-openapi keeps what `.openapi()` was given in a registry of its own, which core cannot import.
// But a clone inherits the entry, `.openapi()` hands it to a new instance of the clone's class, and an object hands
// it to `.openapi()` of whatever extends it. So the clone gets a class whose instance is an object of ours.
import type { Annotations } from '../schema/annotations'

interface Extended {
  clone(): Extended
  openapi?(entry: object): { extend(): Annotations }
}

// The registry keeps whatever it is shown, so it is shown the same two objects each time.
const instance = { _zod: {}, def: { type: 'object' } }
const extension = { openapi: (entry: Annotations) => entry }

const noMeta = (): undefined => undefined

function Instance(): object {
  return Object.assign(instance, { meta: noMeta, extend: () => extension })
}

/** What `.openapi()` has said of a Zod 4 schema, if that method is there. The schema itself is not touched. */
export function openApiMetaOf(schema: object): Annotations | undefined {
  if (!('openapi' in schema)) return undefined
  try {
    const clone = (schema as Extended).clone()
    Object.defineProperties(clone, { constructor: { value: Instance }, meta: { value: noMeta } })
    return clone.openapi?.({}).extend()
  } catch {
    // Another library's `.openapi()`, which keeps its entries where `.meta()` does.
    return undefined
  }
}
