import type { Problem, Strategy } from '../problem'
import { arithmetic } from './arithmetic'
import { builtIns } from './built-ins'
import { combineMoves } from './combine-moves'
import { composeText } from './compose-text'
import { drawAgain } from './draw-again'
import { farSide } from './far-side'
import { fitParts } from './fit-parts'
import { followIssues } from './follow-issues'
import { knownText } from './known-text'
import { membership } from './membership'
import { optionalFields } from './optional-fields'
import { relateItems } from './relate-items'
import { relateSiblings } from './relate-siblings'
import { renameKeys } from './rename-keys'
import { statedMembers } from './stated-members'
import { statedNumbers } from './stated-numbers'
import { statedSamples } from './stated-samples'
import { statedText } from './stated-text'
import { widerSpread } from './wider-spread'

/** A strategy, and its share of the effort after the first round. Those that rely on luck get less. */
type Entry = readonly [strategy: Strategy, share: number]

/** In the order in which they get their turn: those that change least, and keep data believable, first. */
const STRATEGIES: readonly Entry[] = [
  [farSide, 1],
  [builtIns, 1],
  [followIssues, 1],
  [drawAgain, 0.3],
  [statedSamples, 1],
  [relateSiblings, 1],
  [arithmetic, 1],
  [membership, 1],
  [relateItems, 1],
  [fitParts, 1],
  [optionalFields, 1],
  [composeText, 0.5],
  [renameKeys, 1],
  [knownText, 2],
  [statedText, 1.5],
  [statedNumbers, 1],
  [widerSpread, 0.5],
  [statedMembers, 0.5],
  [combineMoves, 1],
]

/** The size above which a value affords few attempts. */
export const LARGE = 100
/**
 * A large value affords few attempts, and so does a search within a search. The likeliest culprit
 * there is an optional part that refers to the rest.
 */
const IN_A_HURRY: readonly Entry[] = [
  [optionalFields, 3],
  ...STRATEGIES.filter(([strategy]) => strategy !== optionalFields),
]

export function strategiesFor({ task }: Problem): readonly Entry[] {
  return task.size > LARGE || task.site.scope.attempt !== 0 ? IN_A_HURRY : STRATEGIES
}
