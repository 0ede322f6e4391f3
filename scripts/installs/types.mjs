import { expect, test } from 'vitest'
import { bin, run } from './support.mjs'

const MODULE_FOR = { node16: 'node16', bundler: 'preserve' }

/** Runs the project's tsc with every library checked, except TypeScript's own. */
export function typeCheck(project, resolution, ...args) {
  const options = `--strict --noEmit --skipLibCheck false --skipDefaultLibCheck --target es2022 --module ${MODULE_FOR[resolution]}`
  return run(project, bin('tsc', project), ...options.split(' '), '--moduleResolution', resolution, ...args)
}

export function testTypes(project, ...resolutions) {
  test.each(resolutions)('the types hold under %s resolution', async (resolution) => {
    expect(
      await typeCheck(
        project,
        resolution,
        '--types',
        'node,jest',
        'core.ts',
        'adapters.ts',
        'backend.ts',
        'locale.mts',
      ),
    ).toBe('')
  })
}
