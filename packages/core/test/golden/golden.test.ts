import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { faker } from '@faker-js/faker/locale/de'
import { expect, test } from 'vitest'
import { z as z4 } from 'zod'
import { z as z3 } from 'zod3'
import * as core from '../../src'
import { samples } from './samples.mjs'

const seeded = samples(core, z4, faker.rawDefinitions)

// A difference here changes users' snapshots. If it is meant, run `vitest -u` and say so in a changeset.
test('seeded output is pinned', async () => {
  await expect(seeded).toMatchFileSnapshot('seeded.txt')
})

test('it is the same on Zod 3', () => {
  expect(samples(core, z3, faker.rawDefinitions)).toBe(seeded)
})

test.each([
  ['esm', 'zod', 'Pacific/Kiritimati', 'tr_TR.UTF-8'],
  ['cjs', 'zod3', 'America/St_Johns', 'ar_EG.UTF-8'],
])('it is the same from the %s build on %s, in %s with %s, on another date', (format, zod, TZ, LC_ALL) => {
  const script = fileURLToPath(new URL('print.mjs', import.meta.url))
  const env = { ...process.env, TZ, LC_ALL, LANG: LC_ALL }
  expect(execFileSync(process.execPath, [script, format, zod], { env, encoding: 'utf8' })).toBe(seeded)
})
