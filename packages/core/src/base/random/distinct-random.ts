import { mix } from './hash'
import { Random } from './random'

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
}
