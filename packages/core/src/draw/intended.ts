// Some schemas accept any text, though their code is written for a flag or an upload.
import { isEmptyValue } from '../base/empty'
import { memoized } from '../base/lazy'
import { sourceOf } from '../base/source'
import {
  drawFile,
  firstFileIn,
  mimeTypesIn,
  namesUpload,
  speaksOfFiles,
  uploadForms,
} from '../generate/files'
import { takesAnything } from '../plan/edges'
import type { Plan } from '../plan/plan'
import { judge } from '../run/judge'
import { SALT, type Site } from '../run/site'
import { ANY_SIZE } from '../schema/rules'

type Pair = readonly [unknown, unknown]

const FLAGS = 'true/false on/off 1/0 yes/no TRUE/FALSE True/False Y/N y/n'
  .split(' ')
  .map((pair) => pair.split('/') as [string, string])
const READS_A_LIST = /\[0\]|\.item\b|\.length\b|Array\.from|\bfiles\b|FileList/

const codeOf = memoized((plan: Plan): string =>
  plan.layers.flatMap(({ node }) => node.clues.map(sourceOf)).join('\n'),
)

/** The input that the schema's code is meant for, or else `value`, which the schema accepts. */
export function intendedInput(plan: Plan, site: Site, value: unknown): unknown {
  if ((plan.kind !== 'pipe' && !plan.core.is('any')) || isEmptyValue(value)) return value
  const intended =
    (mayBeFlag(plan, site, value) && drawFlag(plan, site, value)) || drawUpload(plan, site, value)
  return intended ? intended.value : value
}

function mayBeFlag(plan: Plan, { run }: Site, value: unknown): boolean {
  if (plan.kind !== 'pipe') return false
  // An async parse has no output until it is replayed.
  const known = run.journal ? undefined : run.record.knownOutputOf(plan, value)
  if (known && typeof known.output !== 'boolean') return false
  const { core } = plan
  if (typeof value === 'boolean') return takesAnything(plan.node)
  return typeof value === 'string' && !(core.is('choice') && core.node.values.length > 1)
}

/** For `transform((text) => text === 'on')`: finds two inputs that give true and false, and lets the seed pick one. */
function drawFlag(plan: Plan, site: Site, value: unknown): { readonly value: unknown } | undefined {
  const passes = (input: unknown, test: (output: unknown) => boolean): boolean =>
    judge(plan, site, input, (output) => (test(output) ? undefined : 'Another output')).ok
  if (!passes(value, (output) => typeof output === 'boolean')) return undefined
  const gives = (input: unknown, flag: boolean): boolean => passes(input, (output) => output === flag)
  const quoted = [...codeOf(plan).matchAll(/(["'`])(\w+)\1/g)].map((match) => match[2])
  const pairs: Pair[] = [
    ...(typeof value === 'boolean' ? [[true, false] as const] : []),
    ...FLAGS,
    ...quoted.flatMap((word) => [[word, 'false'] as const, ['true', word] as const]),
    ...FLAGS.map(([yes, no]) => [no, yes] as const),
    // A checkbox that is not ticked sends nothing.
    ...(plan.core.is('choice') ? [[value, undefined] as const] : []),
  ]
  const pair = pairs.find(([yes, no]) => gives(yes, true) && gives(no, false))
  return pair && { value: site.random(SALT.example).pick(pair) }
}

const wantsUpload = memoized((plan: Plan): boolean => {
  if (!plan.core.is('any')) return false
  const code = codeOf(plan)
  // A transform under such a name may as well be tidying a link, unless it picks from a list.
  return (
    speaksOfFiles(code) || (namesUpload(plan.name.key) && (plan.kind !== 'pipe' || READS_A_LIST.test(code)))
  )
})

/** For `z.any().refine((files) => files?.length > 0)`, which a word passes too. */
function drawUpload(plan: Plan, site: Site, value: unknown): { readonly value: unknown } | undefined {
  if (!wantsUpload(plan) || firstFileIn(value)) return undefined
  const key = plan.name.key ?? ''
  const [type = 'text/plain'] = mimeTypesIn(key)
  const file = drawFile(site.random(), ANY_SIZE, type, site.scope.settings.refDate)
  const prefersList = READS_A_LIST.test(codeOf(plan)) || (key.endsWith('s') && !plan.name.item)
  const upload = (file ? uploadForms([file], prefersList) : []).find(
    (form) => judge(plan, site, form, (output) => (isEmptyValue(output) ? 'No output' : undefined)).ok,
  )
  return upload === undefined ? undefined : { value: upload }
}
