const { stripVTControlCharacters } = require('node:util')

const majors = [
  ['Zod 4', require('zod').z],
  ['Zod 3', require('zod3').z],
]

function orderOf(z) {
  const Item = z.object({ sku: z.string().min(3), quantity: z.number().int().min(1) })
  return z.object({ status: z.enum(['open', 'shipped']), items: z.array(Item), note: z.string().optional() })
}

const order = {
  status: 'open',
  items: [
    { sku: 'ABC', quantity: 1 },
    { sku: 'DEF', quantity: 2 },
  ],
}
const broken = { status: 'lost', items: [{ sku: 'A', quantity: 1 }] }

/** The message with which an assertion fails. */
function failureOf(assertion) {
  try {
    assertion()
  } catch (error) {
    return stripVTControlCharacters(error.message)
  }
  throw new Error('The assertion passed.')
}

module.exports = { majors, orderOf, order, broken, failureOf }
