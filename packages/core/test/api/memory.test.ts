import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { setTimeout } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { z as z4 } from 'zod'
import { z as z3 } from 'zod3'
import { defineFactory, mock } from '../../src'

setFlagsFromString('--expose-gc')
const collectGarbage = runInNewContext('gc')

test.each([
  ['Zod 4', z4],
  ['Zod 3', z3],
])('throw-away schemas are collected on %s, even those that share a lasting part', async (_, z) => {
  const Lasting = z.object({ id: z.string().uuid() })
  const Holder = z.object({ part: Lasting })
  const mockOnce = () => {
    const extended = Lasting.extend({ code: z.string().regex(/^[A-Z]{3}$/) })
    const schema = z.object({ lasting: Lasting, both: Lasting.and(extended), list: z.array(Lasting) })
    mock(schema)
    mock(Holder, { part: defineFactory(extended) })
    return [new WeakRef(schema), new WeakRef(extended)]
  }
  const references = Array.from({ length: 20 }, mockOnce).flat()
  for (let i = 0; i < 3; i++) {
    await setTimeout(0)
    collectGarbage()
  }
  // The engine's own inline caches may hold on to the last few.
  expect(references.filter((reference) => reference.deref()).length).toBeLessThan(8)
})
