import { outlineOf, type Outline } from '@mocksmith/core/adapter'
import type { Bodies, Operation } from '../../types/operation'

function outlineIn(content: Bodies | undefined): Outline | undefined {
  const schemas = Object.entries(content ?? {}).filter(([, schema]) => schema)
  const [, schema] = schemas.find(([type]) => /json|^\*\/\*/.test(type)) ?? schemas[0] ?? []
  return schema ? outlineOf(schema) : undefined
}

/** The body of an operation's first success that has one. */
export function returnedBy(operation: Operation | undefined): Outline | undefined {
  const statuses = Object.keys(operation?.responses ?? {})
  const successes = statuses.filter((status) => status.startsWith('2'))
  for (const status of successes.length > 0 ? successes : statuses.filter((each) => each === 'default')) {
    const outline = outlineIn(operation?.responses[status]?.content)
    if (outline) return outline
  }
  return undefined
}

export function takenBy(operation: Operation | undefined): Outline | undefined {
  return outlineIn(operation?.body?.content)
}
