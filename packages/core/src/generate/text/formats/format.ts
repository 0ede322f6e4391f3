import type { Random } from '../../../base/random/random'
import type { TextFormat, TextRules } from '../../../schema/rules'
import type { TextPlan } from '../text-plan'

/** What a format should fit into, as far as it can. */
export interface Room {
  readonly min: number
  readonly max: number
  readonly prefix: string
  readonly suffix: string
}

/** A named format. What it accepts, both Zod majors accept. */
export interface Format {
  /** As much of the format as a regex can say. */
  readonly shape: RegExp
  /** The rest of it, for text of the right shape. */
  check?(text: string): boolean
  /** Text that is valid whenever `room` has no affix, though it may miss the length. */
  draw(random: Random, room: Room, refDate: number): string | undefined
  /** Whether `draw` works the affixes in. For other formats, they are laid over the result. */
  readonly placesAffixes?: boolean
  /** Puts a checksum right. */
  repair?(text: string, random: Random): string
}

/** `plan` solves the parts of a format that have patterns of their own. */
export type FormatMaker = (spec: TextFormat, plan: (rules: TextRules) => TextPlan) => Format

export function escapeRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
}
