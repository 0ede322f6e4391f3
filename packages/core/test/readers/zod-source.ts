import { readFileSync } from 'node:fs'

/** The quoted names in the `passages` of a file that Zod ships. */
export function namesIn(file, passages, name = /"(\w+)"/g) {
  const source = readFileSync(new URL(`../../node_modules/${file}`, import.meta.url), 'utf8')
  return (source.match(passages) ?? []).flatMap((passage) =>
    [...passage.matchAll(name)].map((match) => match[1]),
  )
}

export const ZOD4_KIND_NAMES = namesIn('zod/v4/core/schemas.d.ts', /interface \$ZodTypeDef {\s+type: .*/)
