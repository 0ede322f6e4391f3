import { build } from 'tsdown'

/**
 * Runs tsdown, silent unless something is wrong; a warning fails the build. It goes through the API
 * because the command complains of Node 20, which the pinned version supports.
 */
export function bundle(options = {}) {
  return build({
    logLevel: 'warn',
    failOnWarn: true,
    // CommonJS is for stock Jest, and the timings only say that the machine is busy.
    checks: { legacyCjs: false, pluginTimings: false },
    ...options,
  })
}
