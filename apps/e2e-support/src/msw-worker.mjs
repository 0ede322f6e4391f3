// JavaScript, since Vite leaves what a config imports from a package for Node to load.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

const WORKER = 'mockServiceWorker.js'

/** A Vite plugin that serves MSW's worker from the package that `app` has, so that no copy can fall out of date. */
export function mswWorker(app) {
  const source = readFileSync(createRequire(app).resolve(`msw/${WORKER}`), 'utf8')
  return {
    name: 'msw-worker',
    configureServer({ middlewares }) {
      middlewares.use(`/${WORKER}`, (_, response) =>
        response.setHeader('Content-Type', 'text/javascript').end(source),
      )
    },
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: WORKER, source })
    },
  }
}
