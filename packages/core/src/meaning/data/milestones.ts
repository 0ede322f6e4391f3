/**
 * - `waiting`: nothing has happened yet (draft, queued).
 * - `underWay`: work has begun, with no step to name (open, running).
 * - `step`: one of the usual steps, which stays done (paid, shipped).
 * - `end`: it is over, in whatever way (closed, finished).
 * - `success`: it is over, and went well (merged, won).
 * - `failure`: it is over, and did not (failed, cancelled).
 * - `hold`: something is wrong for now (suspended, overdue).
 * - `undoing`: it was taken back afterwards (refunded, archived).
 * - `activity`: something that may happen at any time, and often (updated, seen).
 */
export type MilestoneKind =
  'waiting' | 'underWay' | 'step' | 'end' | 'success' | 'failure' | 'hold' | 'undoing' | 'activity'

/** The places in the usual order of a record's life that code needs to name. */
export const STAGE = {
  created: 0,
  requested: 1,
  begun: 2,
  announced: 3,
  paid: 4,
  ended: 7,
  updated: 8,
  deleted: 9,
  due: 10,
  expires: 11,
}

/** Commas divide milestones, and spaces their synonyms. Any form of a word is found by its stem. */
export const MILESTONES: readonly (readonly [MilestoneKind, stage: number, words: string])[] = [
  [
    'waiting',
    0,
    'draft, new initial triage, todo backlog idle unstarted, future upcoming planned, proposed tentative',
  ],
  ['waiting', 0, 'pending waiting awaiting requires needs incomplete held, queued, scheduled, invited'],
  ['step', 0, 'created inserted added registered registration joined signup opened'],
  ['step', 1, 'placed, ordered, purchased, submitted submission, requested, uploaded, booked, hired'],
  [
    'underWay',
    2,
    'open, active enabled live current, running progress processing ongoing doing building investigating, trial, review',
  ],
  [
    'step',
    2,
    'issued iat, invoiced, finalized, confirmed, verified, approved, accepted, authorized authorised, assigned',
  ],
  ['step', 2, 'started began, acknowledged, activated'],
  ['step', 3, 'sent send, published publication, posted cleared, released, processed, signed'],
  ['step', 4, 'paid payment captured settled receipt'],
  ['step', 5, 'shipped dispatched tracking transit, fulfilled filled'],
  ['step', 6, 'delivered, received, read, viewed, answered replied responded'],
  [
    'end',
    7,
    'completed done, finished, landed, ended stopped, resolved resolution solved, closed, conclusion outcome',
  ],
  ['success', 6.5, 'succeeded success successful passed ready, merged, won, converted'],
  [
    'failure',
    7,
    'failed error crashed declined bounced timeout timed undelivered, cancelled aborted, rejected denied',
  ],
  [
    'failure',
    7,
    'voided, skipped, lost, abandoned, withdrawn, expired, uncollectible, terminated leaving, dismissed, disqualified, churned',
  ],
  [
    'hold',
    7,
    'suspended suspension, banned, blocked, locked, paused hold, snoozed, muted, flagged spam, overdue late',
  ],
  ['hold', 7, 'disabled inactive deactivated, restricted, deprecated, frozen, offline'],
  ['undoing', 7.5, 'refunded, returned, disputed chargeback, reversed, unsubscribed'],
  ['activity', 8, 'updated modified edited changed synced login seen activity used accessed'],
  ['undoing', 9, 'deleted removed trashed, archived, revoked revocation'],
]

/** These share a stem with a word that means something else, as `open` does with `opened`. */
export const UNSTEMMED =
  'open processing active ready live doing new late timed initial tracking closing leaving'

/** Statuses that mean another, whatever their words do. */
export const STATUS_IDIOMS: ReadonlyMap<string, string> = new Map([
  ['pastdue', 'overdue'],
  ['noshow', 'skipped'],
  ['checkedin', 'started'],
  ['checkedout', 'completed'],
])
