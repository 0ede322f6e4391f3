import { isZod3 } from './zod3'

/**
 * Whether `schema` is `original.describe(…)` on Zod 3, which keeps no link between the two. The copy shares
 * the parts of the original's definition. A schema with no parts, such as `z.boolean()`, cannot be told.
 */
export function isDescribedCopy(schema: unknown, original: unknown): boolean {
  const [copied, source] = [definitionOf(schema), definitionOf(original)]
  if (copied?.description === undefined || !source || source.description !== undefined) return false
  const keys = Object.keys(copied).filter((key) => key !== 'description')
  return (
    keys.every((key) => copied[key] === source[key]) &&
    keys.some((key) => Object(source[key]) === source[key])
  )
}

function definitionOf(schema: unknown): Record<string, unknown> | undefined {
  return typeof schema === 'object' && schema !== null && isZod3(schema) ? { ...schema._def } : undefined
}
