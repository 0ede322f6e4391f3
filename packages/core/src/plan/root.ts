import { memoized } from '../base/lazy'
import type { Node } from '../schema/node'
import { createReader, read } from '../zod/read'
import { REPEATS } from './cycles'
import { factsOf } from './facts'

/**
 * The node of a whole schema. In one so deep that a recursion may be inferred, what is inferred depends on
 * where the survey began. Such a schema gets nodes of its own, so that earlier mocks make no difference to it.
 */
export const rootNodeOf: (schema: object) => Node = memoized((schema) => {
  const shared = read(schema)
  return factsOf(shared).levels > REPEATS ? createReader()(schema) : shared
})
