import { GENERATORS, loadZod, type Generator } from '../generators'
import { user } from '../workloads'

// Every generator needs Zod and a schema, so the clock starts after them.
const generator = GENERATORS.find(({ name }) => name === process.argv[2]) as Generator
const schema = user(await loadZod(generator.major))
const start = performance.now()
const prepare = await generator.load()
prepare(schema)()
console.log(performance.now() - start)
