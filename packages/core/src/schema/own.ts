import type { Node } from './node'
import { preciseIssues } from './precise-issues'
import type { Reader } from './reader'
import type { JsonSchema, ValidationResult } from '../base/types/json-schema'
import { validate, validateAsync, type Validator, type Verdict } from './verdict'

/** Shared, so that the ESM and CommonJS builds read each other's schemas. */
const NODE = Symbol.for('mocksmith.node')

/** Reads the schemas that we make ourselves, which bring their nodes along. */
export const ownReader: Reader = {
  recognises: (value) => NODE in value,
  read: (schema) => (schema as { [NODE]: () => Node })[NODE](),
}

/** A class, so that nothing takes it for plain data to copy or compare. */
class OwnSchema<T> implements JsonSchema<T> {
  readonly '~standard': JsonSchema<T>['~standard']

  constructor(node: () => Node, validators: () => readonly Validator[]) {
    Object.defineProperty(this, NODE, { value: node })
    this['~standard'] = {
      version: 1,
      vendor: 'mocksmith',
      validate(value) {
        const verdict = validate(validators(), value)
        return !verdict.ok && verdict.needsAsync
          ? validateAsync(validators(), value).then(resultOf<T>)
          : resultOf(verdict)
      },
    }
  }
}

/** A Standard Schema of a node, which is not asked for until it is needed. */
export function schemaOfNode<T>(node: () => Node, validators = () => node().validators): JsonSchema<T> {
  return new OwnSchema(node, validators)
}

function resultOf<T>(verdict: Verdict): ValidationResult<T> {
  if (verdict.ok) return { value: verdict.output as T }
  if ('thrown' in verdict) throw verdict.thrown
  return { issues: preciseIssues(verdict.issues).map(({ path, message }) => ({ path, message })) }
}
