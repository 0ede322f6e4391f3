import { catchGuards } from '../schema/catch-guards'
import { changed } from '../schema/node'
import type { Reader } from '../schema/reader'
import { isDescribedCopy } from './described'
import { parseThrew, ZodValidator, type Parser } from './validator'
import { isZod3, readZod3, type Zod3 } from './zod3'
import { isZod4, readZod4 } from './zod4'

/** Reads Zod 3, Zod 4 and `zod/mini`. */
export const zodReader: Reader = {
  // Zod 4 binds a method when it is first read, and most fields are never parsed alone.
  recognises: (value) => 'safeParse' in value && (isZod4(value) || isZod3(value)),
  read(schema: Parser, read) {
    const bare = isZod4(schema) ? readZod4(schema, read) : readZod3(schema as Parser & Zod3, read)
    return changed(bare, {
      validators: [...catchGuards(bare, parseThrew), new ZodValidator(schema)],
      aliases: [schema, ...bare.aliases],
    })
  },
  isDescribedCopy,
}
