import { symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, inject, test } from 'vitest'
import { PACKAGES, ROOT } from '../lib/packages.mjs'
import { bin, copyRepository, readJson, run } from './support.mjs'

test('changeset version moves all the packages together', async () => {
  const copy = join(inject('scratch'), 'versions')
  await copyRepository(copy)
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction')
  const versions = () => PACKAGES.map((name) => readJson(copy, 'packages', name, 'package.json').version)

  // Whatever is pending must apply cleanly. Then a change to one adapter alone must move the rest.
  await run(copy, bin('changeset'), 'version')
  const [major, minor] = versions()[0].split('.')
  writeFileSync(
    join(copy, '.changeset/one.md'),
    "---\n'@mocksmith/vue': minor\n---\n\nOne adapter changes.\n",
  )
  await run(copy, bin('changeset'), 'version')

  expect(versions()).toEqual(PACKAGES.map(() => `${major}.${Number(minor) + 1}.0`))
})
