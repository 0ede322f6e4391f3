import { defineConfig } from 'tsdown'

export default defineConfig([
  { entry: 'src/mocksmith.ts', format: 'esm', platform: 'node', fixedExtension: true, dts: false },
  {
    entry: { page: 'src/serve/page/main.ts' },
    format: 'esm',
    platform: 'browser',
    dts: false,
    copy: ['src/serve/page/page.html', 'src/serve/page/page.css'],
  },
])
