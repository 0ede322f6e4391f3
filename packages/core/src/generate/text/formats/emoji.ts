import { characters, clamp, wantsDistinct } from '../words'
import type { Format } from './format'

const WIDE = '😀😊😎🎉🚀🌍🌈🔥🍀🍎🍕🎈🎨🐝🐢🐙💡📦🔑🏆'
/** One UTF-16 unit each, so that both Zod majors count them alike. */
const NARROW = '⭐✨⚡☕⚽⛵⌛⏰✅⛄⚓⛺'

export function emoji(): Format {
  return {
    shape:
      /^(?=.*[\p{Extended_Pictographic}\p{Regional_Indicator}\u20E3])[\p{Extended_Pictographic}\p{Emoji_Component}]+$/u,
    draw(random, { min, max }) {
      const count = Math.max(clamp(wantsDistinct(random) ? 4 : 1, min, max), 1)
      return characters(random, [...(count * 2 <= max ? WIDE : NARROW)], count)
    },
  }
}
