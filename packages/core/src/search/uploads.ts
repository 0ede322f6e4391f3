import {
  drawFile,
  extensionOf,
  fileStem,
  firstFileIn,
  isFile,
  MIME_TYPES,
  mimeTypesIn,
  namesUpload,
  speaksOfFiles,
  uploadForms,
} from '../generate/files'
import { textPlanOf } from '../generate/text/plan-cache'
import { word } from '../generate/text/words'
import { ANY_SIZE, ANY_TEXT, bothTexts, type Bounds } from '../schema/rules'
import type { Problem } from './problem'
import type { Slot } from './slot'

const MAX_FILE = 20_000_000
const MAX_STATED = 4
const MAX_FILES = 10
const UNITS = [1, 1024, 1024 * 1024]
/** For a limit that no clue gives away. */
const USUAL_SIZES = [64, 16 * 1024, 128 * 1024, 1024 * 1024]

/** Whether a slot holds a file, or its name or its check says that it should. */
export function expectsUpload({ clues }: Problem, { core, value }: Slot): boolean {
  if (core.is('file') || firstFileIn(value)) return true
  return (
    namesUpload(core.name.key) ||
    speaksOfFiles(clues.text) ||
    /\.size\b|\b(?:\d+ ?)?[kmg]b\b/.test(clues.text)
  )
}

/** Files of the types, names and sizes that the check states, and then of the usual ones: alone, and as lists. */
export function* uploadsFor(problem: Problem, slot: Slot): Iterable<unknown> {
  const { clues, random, refDate } = problem
  const { core, value } = slot
  const held = firstFileIn(value)
  const bounds = core.is('file') ? core.node.size : ANY_SIZE
  const usual = held ? { min: held.size, max: held.size } : bounds
  const prefersList = held ? !isFile(value) : /\[0\]|\.length\b|\bfiles\b/.test(clues.text)

  function* upload(type: string, size: Bounds, name?: string, count = 1): Iterable<unknown> {
    const files = Array.from({ length: count }, () => drawFile(random, size, type, refDate, name))
    if (files.includes(undefined)) return
    yield* core.is('file') ? files.slice(0, 1) : uploadForms(files as object[], prefersList)
  }

  const stated = statedTypes(problem, slot)
  const likeliest = [...new Set([...stated.slice(0, MAX_STATED), held?.type ?? 'text/plain'])]
  const [type] = held ? [held.type] : (likeliest as [string])
  for (const each of likeliest) yield* upload(each, usual)
  const names = statedNames(problem, type)
  for (const name of names) yield* upload(mimeTypesIn(name.replace(/.*\./, ''))[0] ?? type, usual, name)
  if (held) for (const name of names) yield* upload(type, usual, name)
  const sizes = statedSizes(problem)
  for (const size of sizes) yield* upload(type, size, held?.name)
  for (const other of [...stated.slice(MAX_STATED), ...MIME_TYPES]) yield* upload(other, usual)
  const counts = [
    2,
    3,
    ...clues.numbers.filter((count) => Number.isInteger(count) && count > 3 && count <= MAX_FILES),
  ]
  if (!core.is('file')) for (const count of counts) yield* upload(type, usual, undefined, count)
  // Conditions joined by && show no progress, so they have to be met all at once.
  for (const size of [usual, ...sizes])
    for (const each of likeliest) for (const name of [undefined, ...names]) yield* upload(each, size, name)
  yield* upload(type, usual, `${word(random)}.${extensionOf(type)}`)
  for (const max of USUAL_SIZES) yield* upload(type, { min: max, max }, held?.name)
}

function statedTypes({ clues, random }: Problem, { core }: Slot): string[] {
  const spelt = clues.literals.filter((text) => /^\w+\/[\w.+-]+$/.test(text))
  const named = mimeTypesIn(clues.text)
  const allowed = core.is('file') ? core.node.mimeTypes : undefined
  const all = [
    ...random.shuffle(spelt),
    ...random.shuffle(named),
    ...mimeTypesIn(core.name.key ?? ''),
    ...(allowed ?? []),
  ]
  return [...new Set(all)].filter((type) => allowed?.includes(type) ?? true)
}

function statedNames({ clues, random, refDate }: Problem, type: string): string[] {
  const stem = fileStem(random)
  const endings = [...clues.suffixes, ...clues.literals.filter((text) => /^\.\w+$/.test(text))]
  const ending = endings[0] ?? `.${extensionOf(type)}`
  const starts = [...clues.prefixes, ...clues.infixes].filter((text) => !text.includes('/') && text !== '.')
  const matches = clues.patterns.flatMap((pattern) => {
    const text = textPlanOf(bothTexts(ANY_TEXT, { patterns: [pattern] })).draw(random, refDate) ?? ''
    // A pattern for the extension alone leaves the stem to us.
    return pattern.source.startsWith('^') ? [text] : [stem + text.replace(/.*(?=\.)/, ''), text]
  })
  const names = [
    ...starts.map((start) => start + stem + ending),
    ...random.shuffle(endings).map((end) => stem + end),
    ...matches,
    ...clues.quoted.flatMap((text) =>
      /^[\w-]+\.\w+$/.test(text) ? [text] : /^\w{2,5}$/.test(text) ? [`${stem}.${text}`] : [],
    ),
  ]
  return [...new Set(names)].slice(0, 2 * MAX_STATED)
}

/** Just over and well under each stated number, read as bytes or, where a unit is named, in that unit. */
function statedSizes({ clues }: Problem): Bounds[] {
  const units = UNITS.filter((_, i) => i === 0 || new RegExp(`(?<![a-z])${' km'[i]}i?b\\b`).test(clues.text))
  const limits = clues.numbers.flatMap((number) => units.map((unit) => Math.ceil(number * unit)))
  return [...new Set(limits.filter((limit) => limit > MAX_FILES && limit < MAX_FILE))]
    .sort((a, b) => a - b)
    .slice(0, MAX_STATED)
    .flatMap((limit) => [
      { min: limit + 1, max: Math.ceil(limit * 1.02) },
      { min: 1, max: limit - 1 },
      { min: limit, max: limit },
    ])
}
