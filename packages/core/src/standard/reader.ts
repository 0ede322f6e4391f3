import { isEqual } from '../base/equal'
import { JsonDocument } from '../json-schema/document'
import { nodeOf } from '../json-schema/node-of'
import type { Issue } from '../schema/issue'
import { changed, createNode, refined, type Node } from '../schema/node'
import type { Reader } from '../schema/reader'
import type { Read } from '../schema/shapes'
import { validate } from '../schema/verdict'
import { isStandard, standardIssue, StandardValidator, type Standard, type StandardIssue } from './validator'

/** The drafts that a library is asked for, best first. It throws for one that it cannot write. */
const TARGETS = ['draft-2020-12', 'draft-07']

/** Reads any other Standard Schema through its JSON Schema. That may leave rules out, so its own `validate` judges. */
export const standardReader: Reader = {
  recognises: isStandard,
  read(schema: Standard, read) {
    const structure = structureOf(schema, read)
    const issueOf = (reported: StandardIssue, value: unknown): Issue => classified(reported, value, structure)
    return changed(structure, { validators: [new StandardValidator(schema, issueOf)] })
  },
}

/** A standard issue has no code. It gets that of what the JSON Schema objects to at its path, if anything. */
function classified(reported: StandardIssue, value: unknown, structure: Node): Issue {
  const issue = standardIssue(reported, 'refinement', 'custom')
  const verdict = validate(structure.validators, value)
  const same = verdict.ok ? undefined : verdict.issues.find(({ path }) => isEqual(path, issue.path))
  return same ? { ...same, message: issue.message, reported: issue.reported } : issue
}

function structureOf({ '~standard': { vendor, jsonSchema } }: Standard, read: Read): Node {
  const unreadable = (why: string): Node =>
    createNode({ kind: 'unreadable', reason: `This ${vendor} schema ${why}` })
  if (typeof jsonSchema?.input !== 'function')
    return unreadable(
      'can validate a value, but does not say what one looks like: it has no ~standard.jsonSchema.',
    )
  let failure: unknown
  for (const target of TARGETS) {
    try {
      const options = { read, isSchema: () => false, errorOf: (message: string) => new Error(message) }
      return refined(nodeOf(new JsonDocument(jsonSchema.input({ target }), options).root))
    } catch (error) {
      failure ??= error
    }
  }
  return unreadable(`gave no JSON Schema that can be read: ${String(failure).replace(/\.$/, '')}.`)
}
