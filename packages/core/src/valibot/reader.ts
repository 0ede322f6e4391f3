import { catchGuards } from '../schema/catch-guards'
import { ANY_NODE, changed, createNode, refined, type Node } from '../schema/node'
import type { Reader } from '../schema/reader'
import type { Read } from '../schema/shapes'
import { StandardValidator } from '../standard/validator'
import { issueOf } from './issues'
import { VALIBOT_KINDS } from './kinds'
import { hasFallback, withoutFallback } from './parts'
import { readPipe } from './pipes'
import { isValibot, type Valibot } from './schema'

/** Reads Valibot 1. */
export const valibotReader: Reader = {
  recognises: isValibot,
  read(schema: Valibot, read) {
    const bare = readBare(schema, read)
    return changed(bare, { validators: [...catchGuards(bare), new StandardValidator(schema, issueOf)] })
  },
}

/** A type from a later Valibot, or of the user's own, is left to the search. */
function readBare(schema: Valibot, read: Read): Node {
  const isKnown = schema.pipe !== undefined || schema.type in VALIBOT_KINDS
  if (isKnown && hasFallback(schema))
    return createNode({ kind: 'catch' }, () => [read(withoutFallback(schema))])
  if (schema.pipe) return readPipe(schema.pipe[0], schema.pipe.slice(1), read)
  return VALIBOT_KINDS[schema.type]?.(schema, read) ?? refined(ANY_NODE)
}
