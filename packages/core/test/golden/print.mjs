// Prints the samples from a built bundle, on another day: node print.mjs esm|cjs zod|zod3
import { createRequire } from 'node:module'
import { faker } from '@faker-js/faker/locale/de'
import { samples } from './samples.mjs'

const LATER = Date.UTC(2041, 6, 4)
globalThis.Date = new Proxy(Date, {
  construct: (target, args) => new target(...(args.length === 0 ? [LATER] : args)),
  get: (target, key) => (key === 'now' ? () => LATER : target[key]),
})
const [format, zod] = process.argv.slice(2)
const load = format === 'cjs' ? createRequire(import.meta.url) : (name) => import(name)
const core = await load('@mocksmith/core')
// Only now, since faker seeds its own shared instance as it loads.
Math.random = () => {
  throw new Error('Math.random must not decide a value.')
}
process.stdout.write(samples(core, (await load(zod)).z, faker.rawDefinitions))
