import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { inject } from 'vitest'
import { bin, run, SHELL } from './support.mjs'

Object.assign(SHELL, { NEXT_TELEMETRY_DISABLED: '1', STORYBOOK_DISABLE_TELEMETRY: '1' })

/** For hosts that do not run on Node 20. The package has the binary. */
export const NEWER_NODE = 'node@22'

/**
 * A project made of ./hosts/`template`. `install` has npm add the host's `packages`, then core and the `adapters`,
 * and fails where a peer range does not fit. `node` runs a script, and `exec` one of the project's commands.
 */
export function hostProject(template, name, { adapters, packages, type = 'module' }) {
  const folder = join(inject('scratch'), name)
  const tarballs = ['core', ...adapters].map((each) => inject('tarballs')[each])
  const node = (...args) => run(folder, packages.includes(NEWER_NODE) ? bin('node', folder) : 'node', ...args)
  return {
    folder,
    node,
    async install() {
      cpSync(join(import.meta.dirname, 'hosts', template), folder, { recursive: true })
      writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type }))
      // In one command, npm would let a peer range that does not fit pass.
      for (const each of [['zod@4', ...packages], tarballs])
        await run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...each)
    },
    exec: (command, ...args) => node(bin(command, folder), ...args),
  }
}
