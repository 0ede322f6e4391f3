// Builds `mocksmith`, the all-in-one package that an install from git gets. Each package is built from its
// own config into dist/, and then made to import core by the root's name.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { bundle } from './lib/bundle.mjs'
import { PACKAGES, ROOT, withRootNames } from './lib/packages.mjs'

// npm builds a git dependency in `prepare`. pnpm runs that for every workspace install too, and has `prepack`.
const { npm_lifecycle_event: script, npm_execpath: client = '' } = process.env
if (script === 'prepare' && basename(client).startsWith('pnpm')) process.exit(0)

for (const name of PACKAGES) {
  const outDir = join(ROOT, 'dist', name)
  await bundle({ cwd: join(ROOT, 'packages', name), outDir })
  for (const file of readdirSync(outDir, { recursive: true }).filter((each) => /\.[cm][jt]s$/.test(each))) {
    writeFileSync(join(outDir, file), withRootNames(readFileSync(join(outDir, file), 'utf8')))
  }
}
