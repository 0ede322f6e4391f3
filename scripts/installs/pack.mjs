import { mkdtempSync, realpathSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PACKAGES, ROOT } from '../lib/packages.mjs'
import { bin, run } from './support.mjs'

/** Packs the built packages into a scratch folder outside the checkout, once for all the tests. */
export default async function pack({ provide }) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'mocksmith-installs-')))
  const tarballs = Object.fromEntries(PACKAGES.map((name) => [name, join(scratch, `${name}.tgz`)]))
  for (const name of PACKAGES)
    await run(join(ROOT, 'packages', name), bin('pnpm'), 'pack', '--out', tarballs[name])
  provide('scratch', scratch)
  provide('tarballs', tarballs)
  return () => rm(scratch, { recursive: true, force: true })
}
