// What the first pass hands on. The later passes import nothing else from it, and so never see how a key is spelt.
export { type FieldType, formatOf, isFlag, isShaped } from './keys'
export { isMishap, type Milestone, milestoneNamed, type Status, statusOf } from './milestones'
export { Reading, rootReading } from './reading'
export { RESTATED, type Role } from './roles'
export type { Sense } from './sense'
export { isNamed } from './subject'
export { inherited, isA } from './subject-nouns'
export { is, isParticiple, keyWords, stemOf } from './words'
