import { mix } from './hash'
import { Random } from './random'

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b))
/** By the length of a table, for the short ones. */
const strides = new Uint16Array(256)

/** A step that visits each of `count` entries once, and spreads the visits evenly. */
function strideFor(count: number): number {
  let stride = strides[count]
  if (stride) return stride
  for (stride = Math.ceil(count * 0.38); gcd(count, stride) > 1;) stride++
  if (count < strides.length) strides[count] = stride
  return stride
}

/**
 * Gives the items of a list different values with no coordination between them.
 *
 * All items share one state, and each spends its position as mixed-radix digits that shift its
 * choices. Two positions therefore choose differently somewhere, as long as the product of the
 * counts passed to `below` exceeds both. `chance`, `float` and `uint32` spend no digit.
 */
export class DistinctRandom extends Random {
  constructor(
    low: number,
    high: number,
    private unspent: number,
  ) {
    super(low, high)
  }

  override below(count: number): number {
    const shared = super.below(count)
    const digit = this.unspent % count
    this.unspent = (this.unspent - digit) / count
    // Later choices then look unrelated from one item to the next.
    this.high = mix(this.high + digit)
    return (shared + digit) % count
  }

  /** Neighbouring items get entries that lie far apart, since many tables are sorted. */
  override pick<T>(items: ArrayLike<T>): T {
    const { length } = items
    return items[(this.below(length) * strideFor(length)) % length] as T
  }
}
