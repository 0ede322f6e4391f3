import type { Part, Run } from '../profile/forms'

const CLASSES = { A: /[A-Z]/, a: /[a-z]/, 9: /\d/, _: /_/, '-': /-/, '+': /[+/]/ }

/** Whether letters and digits look drawn at random, unlike `InProgress`, `utf8` or `john99`. */
export function isRandom(text: string): boolean {
  if (/^\d+$/.test(text) || (/\d/.test(text) && /^(?:[A-Z\d]+|[a-f\d]{6,})$/.test(text))) return true
  const stretches = text.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? []
  if (!/^[\w+/-]+$/.test(text) || text.length < 6) return false
  const digits = stretches.filter((stretch) => /\d/.test(stretch)).length
  return stretches.length >= 3 && (digits >= 2 || text.length / stretches.length <= (digits > 0 ? 4 : 2.6))
}

/** The slot that stands for random text. */
export function runOf(text: string): Run {
  const size = { kind: 'run', min: text.length, max: text.length } as const
  if (/^\d+$/.test(text)) return { ...size, classes: /^0./.test(text) ? '0' : '9' }
  if (/^(?:[a-f\d]{4,}|[A-F\d]{6,})$/.test(text)) return { ...size, classes: /[a-f]/.test(text) ? 'f' : 'F' }
  const classes = Object.entries(CLASSES).flatMap(([name, pattern]) => (pattern.test(text) ? name : []))
  return { ...size, classes: inOrder(classes.join('')) }
}

/** The slots for one stretch of letters and digits. A short code such as `AB123` keeps its order of the two. */
export function slotsOf(text: string): Part[] {
  if (/^20[0-3]\d$/.test(text)) return [{ kind: 'date', layout: 'YYYY' }]
  if (/^20[0-3]\d(?:0[1-9]|1[0-2])[0-3]\d$/.test(text)) return [{ kind: 'date', layout: 'YYYYMMDD' }]
  const [, letters, digits] = /^([A-Z]{1,4})(\d+)$/.exec(text) ?? []
  return letters && digits ? [{ ...runOf(letters), classes: 'A' }, runOf(digits)] : [runOf(text)]
}

/** A run that covers both. */
export function bothRuns(a: Run, b: Run): Run {
  const all = a.classes + b.classes
  const isHex = /^[f90]+$|^[F90]+$/.test(all)
  const widened = all.replace(/f/g, 'a9').replace(/F/g, 'A9').replace(/0/g, '9')
  const classes = isHex ? (/[fF]/.exec(all) ?? /0/.exec(all) ?? '9')[0] : inOrder(widened)
  return { kind: 'run', classes: classes as string, min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) }
}

const inOrder = (classes: string): string => [...'Aa9_-+'].filter((name) => classes.includes(name)).join('')
