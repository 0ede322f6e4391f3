import type { Strategy } from '../problem'
import { arithmetic } from './arithmetic'
import { builtIns } from './built-ins'
import { combineMoves } from './combine-moves'
import { drawAgain } from './draw-again'
import { farSide } from './far-side'
import { followIssues } from './follow-issues'
import { knownText } from './known-text'
import { literals } from './literals'
import { membership } from './membership'
import { optionalFields } from './optional-fields'
import { relateItems } from './relate-items'
import { relateSiblings } from './relate-siblings'
import { smallest } from './smallest'
import { widerSpread } from './wider-spread'

/** In the order in which they get their turn: those that change least, and keep data believable, first. */
export const STRATEGIES: readonly Strategy[] = [
  farSide,
  builtIns,
  followIssues,
  drawAgain,
  relateSiblings,
  arithmetic,
  membership,
  relateItems,
  optionalFields,
  knownText,
  widerSpread,
  literals,
  combineMoves,
  smallest,
]
