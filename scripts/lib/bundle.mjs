import { build } from 'tsdown'

/** Declarations get no map, and tsdown would still end them with a link to one. */
const unmappedTypes = {
  name: 'unmapped-types',
  generateBundle: {
    order: 'post',
    handler(_, files) {
      for (const file of Object.values(files))
        if (file.type === 'chunk' && file.fileName.includes('.d.'))
          file.code = file.code.replace(/\n\/\/# sourceMappingURL=.*$/, '')
    },
  },
}

/**
 * Runs tsdown, silent unless something is wrong; a warning fails the build. It goes through the API
 * because the command complains of Node 20, which the pinned version supports.
 */
export function bundle(options = {}) {
  return build({
    logLevel: 'warn',
    failOnWarn: true,
    sourcemap: true,
    plugins: [unmappedTypes],
    // CommonJS is for stock Jest, and the timings only say that the machine is busy.
    checks: { legacyCjs: false, pluginTimings: false },
    ...options,
  })
}
