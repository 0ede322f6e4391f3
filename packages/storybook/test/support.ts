import { z as z4 } from 'zod'
import { z as z3 } from 'zod3'

export const majors = [
  ['Zod 4', z4],
  ['Zod 3', z3],
]
