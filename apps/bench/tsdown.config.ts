import { defineConfig } from 'tsdown'

export default defineConfig({ entry: ['src/main.ts', 'src/children/*.ts'], dts: false })
