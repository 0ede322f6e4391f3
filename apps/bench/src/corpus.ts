import type { ZodType } from 'zod'
import { loadBeside, type Major } from './generators'

const ENTRIES: Record<Major, readonly string[]> = {
  4: ['@modelcontextprotocol/sdk/types.js', 'zod-geojson', '@code-pushup/models'],
  3: ['@atproto/oauth-types', 'circuit-json', '@scalar/openapi-types/schemas/3.1/processed'],
}
const MAX_SCHEMAS_BENEATH = 5000

type Def = Record<string, unknown> & { effect?: { type: string } }

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null

function defOf(value: unknown): Def | undefined {
  const schema = value as { safeParse?: unknown; _zod?: { def: Def }; _def?: Def } | undefined
  return typeof schema?.safeParse === 'function' ? (schema._zod?.def ?? schema._def) : undefined
}

/** The distinct schemas that the published packages of this major export, directly or in a namespace. */
export async function namedCorpusOf(major: Major): Promise<[name: string, schema: ZodType][]> {
  const modules = await Promise.all(ENTRIES[major].map((entry) => loadBeside<object>(major, entry)))
  const exported = modules.flatMap((module) => Object.entries(module) as [string, unknown][])
  const nested = exported.flatMap(([, value]) =>
    isObject(value) && !defOf(value) && !Array.isArray(value) ? Object.entries(value) : [],
  )
  const names = new Map<ZodType, string>()
  for (const [name, value] of [...exported, ...nested])
    if (defOf(value) && !names.has(value as ZodType)) names.set(value as ZodType, name)
  return [...names].map(([schema, name]) => [name, schema])
}

/** Whether a schema's output is also its input. The peers make outputs, so only then can Zod judge them. */
export function isTransformFree(root: ZodType): boolean {
  const seen = new Set<unknown>([root])
  for (const schema of seen) {
    const def = defOf(schema) as Def
    if (
      def.type === 'pipe' ||
      def.typeName === 'ZodPipeline' ||
      (def.effect && def.effect.type !== 'refinement')
    )
      return false
    if (seen.size > MAX_SCHEMAS_BENEATH) break
    const shape: unknown = typeof def.shape === 'function' ? def.shape() : def.shape
    const inner: unknown = typeof def.getter === 'function' ? def.getter() : undefined
    const parts = Object.keys(def).flatMap((key) => (key === 'defaultValue' ? [] : def[key]))
    for (const part of [...parts, inner, ...(isObject(shape) ? Object.values(shape) : [])])
      if (defOf(part)) seen.add(part)
  }
  return true
}
