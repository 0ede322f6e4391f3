import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'tsdown'

/** Declarations get no map, and tsdown would still end them with a link to one. */
function unlinkTypes({ chunks }) {
  for (const { outDir, fileName } of chunks.filter((chunk) => /\.d\.[cm]?ts$/.test(chunk.fileName))) {
    const file = join(outDir, fileName)
    writeFileSync(file, readFileSync(file, 'utf8').replace(/\n\/\/# sourceMappingURL=.*$/, '\n'))
  }
}

/**
 * Runs tsdown, silent unless something is wrong; a warning fails the build. It goes through the API
 * because the command complains of Node 20, which the pinned version supports.
 */
export async function bundle(options = {}) {
  const bundles = await build({
    logLevel: 'warn',
    failOnWarn: true,
    sourcemap: true,
    // CommonJS is for stock Jest, and the timings only say that the machine is busy.
    checks: { legacyCjs: false, pluginTimings: false },
    ...options,
  })
  bundles.forEach(unlinkTypes)
  return bundles
}
