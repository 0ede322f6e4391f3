import { mix } from './hash'

const STEP = 0x9e3779b9
const UINT32 = 2 ** 32

/** A small seeded generator with 64 bits of state, cheap enough to make one for each field. */
export class Random {
  constructor(
    protected low: number,
    protected high: number,
  ) {}

  uint32(): number {
    this.low = (this.low + STEP) | 0
    return mix(mix(this.low) + this.high) >>> 0
  }

  /** In [0, 1), with 53 bits. */
  float(): number {
    return (this.uint32() + (this.uint32() >>> 11) / 2 ** 21) / UINT32
  }

  /** An integer in [0, count). `int`, `pick` and `shuffle` all choose through here. */
  below(count: number): number {
    return Math.floor((count <= 2 ** 20 ? this.uint32() / UINT32 : this.float()) * count)
  }

  /** An integer in [min, max]. */
  int(min: number, max: number): number {
    return min + this.below(max - min + 1)
  }

  /** One of `items`, which must not be empty. */
  pick<T>(items: ArrayLike<T>): T {
    return items[this.below(items.length)] as T
  }

  chance(probability: number): boolean {
    return this.uint32() < probability * UINT32
  }

  /** A shuffled copy. */
  shuffle<T>(items: readonly T[]): T[] {
    const result = [...items]
    for (let i = result.length - 1; i > 0; i--) {
      const j = this.below(i + 1)
      ;[result[i], result[j]] = [result[j] as T, result[i] as T]
    }
    return result
  }
}
