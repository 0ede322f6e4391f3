import type { Subject } from './subjects'

/**
 * How long each subject lasts: the least, the most and the step between them, in the unit that a bare
 * `duration` counts. What is marked `!` is recorded as it happens, where the rest is planned.
 */
export const LENGTHS: Partial<Record<Subject, string>> = {
  event: '30 120 15 m',
  concert: '120 180 30 m',
  appointment: '30 60 15 m',
  match: '105 120 5 m',
  goal: '90 90 1 d',
  project: '60 150 1 d',
  product: '30 60 30 d !',
  fundraiser: '30 60 30 d !',
  policy: '365 365 1 d !',
  lease: '365 365 1 d !',
  loan: '1095 1825 365 d !',
  prescription: '30 90 30 d !',
  flight: '150 330 5 m',
  stay: '2 7 1 d',
  leave: '1 5 1 d',
  sprint: '14 14 1 d',
  course: '56 112 7 d',
  campaign: '7 28 7 d',
  promotion: '7 28 7 d',
  music: '130 340 1 s',
  video: '180 2400 1 s',
  work: '88 140 1 m',
  subscription: '30 30 1 d !',
  payslip: '13 13 1 d !',
  vacancy: '400 1100 1 d !',
  run: '20 360 1 s !',
  deployment: '20 180 1 s !',
  call: '30 900 1 s !',
  visit: '20 600 1 s !',
  request: '20 900 1 ms !',
  trip: '600 2400 1 s !',
  workout: '1900 3300 1 s !',
  sleep: '24000 30000 30 s !',
  timesheet: '3600 14400 3600 s !',
}

/** How much faster than an order's the steps of a record follow each other. */
export const PACES: Partial<Record<Subject, number>> = {
  run: 1 / 500,
  deployment: 1 / 500,
  call: 1 / 500,
  visit: 1 / 500,
  message: 1 / 500,
  trip: 1 / 200,
  takeaway: 1 / 200,
  submission: 1 / 500,
  verification: 1 / 200,
  incident: 1 / 50,
  workout: 1 / 50,
  sleep: 1 / 10,
  timesheet: 1 / 10,
  flight: 1 / 10,
  session: 1 / 200,
  invitation: 1 / 5,
  payment: 1 / 5,
  expense: 1 / 5,
}
