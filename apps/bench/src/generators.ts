import { load as loadBesideZod3 } from '@mocksmith/bench-zod3'
import type { ZodType } from 'zod'
import type { Z } from './workloads'

export type Major = 3 | 4
/** Prepares for one schema, as a user would once, and returns the call that makes a mock. */
export type Prepare = (schema: ZodType) => (seed?: number) => unknown

export interface Generator {
  readonly name: string
  readonly major: Major
  readonly isPeer: boolean
  /** Imports it. Nothing is imported before, so that a new process can time this. */
  load(side?: 'input'): Promise<Prepare>
}

/** Imports a module that sees this major as `zod`. */
export function loadBeside<Module>(major: Major, specifier: string): Promise<Module> {
  return (major === 3 ? loadBesideZod3(specifier) : import(specifier)) as Promise<Module>
}

export async function loadZod(major: Major): Promise<Z> {
  return (await loadBeside<{ z: Z }>(major, 'zod')).z
}

const mocksmith = (major: Major): Generator => ({
  name: `Mocksmith (Zod ${major})`,
  major,
  isPeer: false,
  async load(side) {
    const core = await import('@mocksmith/core')
    const make = side === 'input' ? core.mockInput : core.mock
    return (schema) => (seed) => make(schema, undefined, seed === undefined ? undefined : { seed })
  },
})

type Seeded = (schema: ZodType, options?: { seed: number }) => unknown

const seeded = (name: string, exported: string): Generator => ({
  name: `${name} (Zod 3)`,
  major: 3,
  isPeer: true,
  async load() {
    const make = (await loadBeside<Record<string, Seeded>>(3, name))[exported] as Seeded
    return (schema) => (seed) => make(schema, seed === undefined ? undefined : { seed })
  },
})

export const GENERATORS: readonly Generator[] = [
  mocksmith(4),
  mocksmith(3),
  {
    name: 'zocker (Zod 4)',
    major: 4,
    isPeer: true,
    async load() {
      const { zocker } = await import('zocker')
      return (schema) => {
        const prepared = zocker(schema)
        return (seed) => (seed === undefined ? prepared : prepared.setSeed(seed)).generate()
      }
    },
  },
  {
    name: 'zod-schema-faker (Zod 4)',
    major: 4,
    isPeer: true,
    async load() {
      const [peer, { faker }] = await Promise.all([import('zod-schema-faker/v4'), import('@faker-js/faker')])
      peer.setFaker(faker)
      return (schema) => (seed) => {
        if (seed !== undefined) peer.seed(seed)
        return peer.fake(schema)
      }
    },
  },
  seeded('@anatine/zod-mock', 'generateMock'),
  seeded('zod-fixture', 'createFixture'),
]

/** One after another: Node cannot `require` faker for one peer while it imports it for another. */
export async function loadAll(): Promise<Prepare[]> {
  const prepares: Prepare[] = []
  for (const generator of GENERATORS) prepares.push(await generator.load())
  return prepares
}
