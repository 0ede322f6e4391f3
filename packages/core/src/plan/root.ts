import { memoized } from '../base/lazy'
import type { Node } from '../schema/node'
import { createReader, read } from '../zod/read'
import { factsOf } from './facts'

/**
 * The node of a whole schema. Where a recursion is only inferred, the place at which it is seen to begin depends
 * on where the survey began. Such a schema gets nodes of its own, so that earlier mocks make no difference to it.
 */
export const rootNodeOf: (schema: object) => Node = memoized((schema) => {
  const shared = read(schema)
  return factsOf(shared).leadsToBottomless ? createReader()(schema) : shared
})
