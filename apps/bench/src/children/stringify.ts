import { mockStream } from '@mocksmith/core'
import { User } from './user-schema'

const stream = mockStream(User, undefined, { seed: 1, realistic: true })
let characters = 0
for (let row = Number(process.argv[2]); row > 0; row--)
  characters += JSON.stringify(stream.next().value).length
console.log(characters)
