import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, expect, inject, test } from 'vitest'
import { PACKAGES, ROOT, withRootNames } from '../lib/packages.mjs'
import { copyRepository, createProject, lint, readJson, run } from './support.mjs'
import { testTypes } from './types.mjs'
import { HOSTS, testUses } from './uses.mjs'

const scratch = inject('scratch')
const [repository, project] = [join(scratch, 'repository'), join(scratch, 'from-git')]
const installed = join(project, 'node_modules/mocksmith')

beforeAll(async () => {
  await copyRepository(repository)
  await createProject(
    project,
    'module',
    [`git+${pathToFileURL(repository)}`, 'zod@4', ...HOSTS],
    withRootNames,
  )
})

testUses(project, 'mocksmith/dist/react')
testTypes(project, 'node16')

test('the root package satisfies publint and are-the-types-wrong', async () => {
  await run(
    scratch,
    'tar',
    '-czf',
    'root.tgz',
    '--exclude=node_modules',
    '-C',
    join(installed, '..'),
    'mocksmith',
  )
  expect(await lint(join(scratch, 'root.tgz'), scratch)).toMatch(/All good!.*No problems found/s)
})

// The clone that npm builds in has no React, Vue or core installed, which could turn an inferred type into any.
test.each(PACKAGES)('%s has the same types as its own package', (name) => {
  const typesIn = (folder) =>
    readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith('.d.mts'))
      .sort()
      .map((file) =>
        withRootNames(readFileSync(join(folder, file), 'utf8')).replace(
          /^\/\/#region.*|-[\w-]{8}\.mjs/gm,
          '',
        ),
      )
  expect(typesIn(join(installed, 'dist', name))).toEqual(typesIn(join(ROOT, 'packages', name, 'dist')))
})

test('the root package declares what the others do', () => {
  const root = readJson(installed, 'package.json')
  const manifests = PACKAGES.map((name) => readJson(ROOT, 'packages', name, 'package.json'))
  const merged = (field) => Object.assign({}, ...manifests.map((manifest) => manifest[field]))
  const external = Object.entries(merged('dependencies')).filter(([, range]) => range !== 'workspace:*')
  expect(root.dependencies).toEqual(Object.fromEntries(external))
  expect(root.peerDependencies).toEqual(merged('peerDependencies'))

  const entriesOf = ({ name, exports }) =>
    Object.keys(exports).flatMap((path) =>
      path === './package.json' ? [] : withRootNames(name + path.slice(1)),
    )
  expect(entriesOf(root).sort()).toEqual(manifests.flatMap(entriesOf).sort())
})
