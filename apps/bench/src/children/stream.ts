import { mockStream } from '@mocksmith/core'
import { z } from 'zod'
import { order } from '../workloads'

const rows = Number(process.argv[2])
const stream = mockStream(order(z), undefined, { seed: 1 })
const heaps: number[] = []
const start = performance.now()
for (let row = 1; row <= rows; row++) {
  stream.next()
  if (row % (rows / 10) !== 0) continue
  globalThis.gc?.()
  heaps.push(process.memoryUsage().heapUsed / 2 ** 20)
}
console.log(JSON.stringify({ seconds: (performance.now() - start) / 1000, heaps }))
