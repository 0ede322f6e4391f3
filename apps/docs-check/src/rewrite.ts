// Rewrites the output blocks of the pages that are named, or of all.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { examplesIn } from './examples'
import { readManual, readPage, REPOSITORY } from './pages'
import { withPrintedOutput } from './printed-output'
import { Sandbox } from './sandbox'

const named = process.argv.slice(2)
const pages = named.length > 0 ? named.map(readPage) : readManual()
const sandbox = new Sandbox(readManual().flatMap(examplesIn))

for (const page of pages) {
  try {
    const text = await withPrintedOutput(sandbox, page)
    if (text === page.text) continue
    writeFileSync(join(REPOSITORY, page.path), text)
    console.log(`Rewrote ${page.path}`)
  } catch (error) {
    console.error(String(error))
    process.exitCode = 1
  }
}
sandbox.remove()
