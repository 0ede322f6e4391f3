// Prints the bytes of heap that a db holds for each row. Needs --expose-gc.
import { shopDb } from '../shop'

function liveHeap(): number {
  globalThis.gc?.()
  return process.memoryUsage().heapUsed
}

const rows = Number(process.argv[2])
// The first db also pays for the schemas' plans and the locale's word lists.
shopDb(1000)
const before = liveHeap()
const db = shopDb(rows)
console.log(JSON.stringify({ bytes: (liveHeap() - before) / rows, revision: db.$revision }))
