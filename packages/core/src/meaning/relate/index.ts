// What the second pass hands on.
export { ADULT, ageOf, birthOf } from './birth'
export { chanceOfFlag, planChoice, toldFlag } from './choices'
export { copiesFor } from './copies'
export { isSamePerson, linksBetween } from './links'
export { onlyPageOf } from './lists'
export { lengthOfList, toldPresence, usualPresence } from './presence'
export { relationsOf } from './relations'
export {
  type Demand,
  heldIn,
  instantOf,
  notesOf,
  numberOf,
  objectsIn,
  outermost,
  readingOf,
  Scene,
  SECONDS_BELOW,
  statedAt,
  valueAt,
} from './scene'
export { planDemand, planSolvedFlag } from './solver'
export { measureOf } from './spans'
export { hasPassed, isDone, isPaid, mainStatus } from './story'
export type { Equation, Term } from './system'
export { drawLength } from './tempo'
export { type Timing, planTiming } from './timeline'
export { newTotals } from './totals'
export { countsCents } from './units'
