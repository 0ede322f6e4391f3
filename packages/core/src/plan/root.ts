import { memoized } from '../base/lazy'
import type { Node } from '../schema/node'
import type { Readers } from '../schema/reader'
import { REPEATS } from './cycles'
import { factsOf } from './facts'

const rootNodes = memoized((readers: Readers) =>
  memoized((schema: object) => {
    const shared = readers.read(schema)
    return !shared.origin && factsOf(shared).levels > REPEATS ? readers.afresh()(schema) : shared
  }),
)

/**
 * The node of a whole schema. In one so deep that a recursion may be inferred, what is inferred depends on
 * where the survey began. Such a schema gets nodes of its own, so that earlier mocks make no difference to it.
 */
export function rootNodeOf(readers: Readers, schema: object): Node {
  return rootNodes(readers)(schema)
}
