const { createRequire } = require('node:module')
const { pathToFileURL } = require('node:url')

/** The diff that Vitest prints under a failed assertion. */
module.exports = async function vitestDiff(error) {
  const utils = createRequire(require.resolve('vitest/package.json')).resolve('@vitest/utils/error')
  const { processError } = await import(pathToFileURL(utils).href)
  return processError(error).diff ?? ''
}
