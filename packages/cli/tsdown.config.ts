import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { defineConfig } from 'tsdown'

const licence = readFileSync(createRequire(import.meta.url).resolve('morphdom/LICENSE'), 'utf8').trim()

export default defineConfig([
  { entry: 'src/mocksmith.ts', format: 'esm', platform: 'node', fixedExtension: true, dts: false },
  {
    entry: { page: 'src/serve/page/main.ts' },
    format: 'esm',
    platform: 'browser',
    dts: false,
    deps: { onlyBundle: ['morphdom'] },
    banner: `/*! This file includes morphdom, under the following licence.\n\n${licence}\n*/`,
    copy: ['src/serve/page/page.html', 'src/serve/page/page.css'],
  },
])
