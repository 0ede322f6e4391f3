import { lazy } from '../base/lazy'
import { LIMITS } from '../base/limits'
import { markerKind } from '../base/markers'
import { isPlain, keysOf } from '../base/plain'
import type { Random } from '../base/random/random'
import { contradictory, notFound, overLimit } from '../errors/refusals'
import { planBigInt } from '../generate/bigint'
import { drawInstant, YEAR } from '../generate/date'
import { drawFile } from '../generate/instances'
import { planNumber } from '../generate/number'
import { wideValue } from '../generate/spread'
import { textPlanOf } from '../generate/text/plan-cache'
import type { FieldType } from '../meaning/field'
import { isIdentifier, meaningOf } from '../meaning/meaning'
import { takeBase, takeGiven } from '../overrides/whole-values'
import { contradictionIn } from '../plan/contradiction'
import { layoutOf, planOf, type Plan } from '../plan/plan'
import type { Site } from '../run/site'
import type { Base, Wish } from '../run/steering'
import { ANY_NODE, createNode, type Node } from '../schema/node'
import { ANY_SIZE, ANY_TEXT } from '../schema/rules'
import { drawFunction } from './deferred'
import { draw } from './draw'
import { Fields } from './fields'

type Drawer = (site: Site) => unknown

const TEXT_NODE = createNode({ kind: 'string', rules: ANY_TEXT })
const LIST_NODE = createNode({ kind: 'array', size: ANY_SIZE }, () => [ANY_NODE])
const TEMPLATE_ATTEMPTS = 4

/** Draws a node that holds no other values. */
export function drawScalar(plan: Plan, site: Site, wish: Wish | undefined, base: Base | undefined): unknown {
  if (wish)
    return plan.kind === 'any' ? drawWishedAnything(plan, site, wish, base) : takeGiven(plan, site, wish)
  const taken = base && takeBase(plan, site, base)
  if (taken) return taken.value
  const drawer = (plan.prepared ??= prepare(plan)) as Drawer
  if (!plan.isOpaque && !plan.hasExamples && plan.facts.lap === undefined) plan.shortcut = drawer
  return (
    (site.scope.wild ? wideValue(plan.node, site.random(), site.scope.settings.refDate) : undefined) ??
    drawer(site)
  )
}

/** With no schema to complete it from, an override is taken as written, but its callbacks still run. */
function drawWishedAnything(plan: Plan, site: Site, wish: Wish, base: Base | undefined): unknown {
  if (Array.isArray(wish.value) || markerKind(wish.value) === 'list')
    return draw(planOf(LIST_NODE, plan.name), site, wish)
  if (!isPlain(wish.value)) return takeGiven(plan, site, wish)
  const defaults = base && isPlain(base.value) ? base : undefined
  const keys = [...new Set([...keysOf(defaults?.value ?? {}), ...keysOf(wish.value)])]
  const anything = planOf(ANY_NODE, plan.name)
  return new Fields(
    layoutOf(
      keys,
      keys.map(() => anything),
    ),
    site,
    wish,
    defaults,
  ).build()
}

function prepare(plan: Plan): Drawer {
  const { node, name } = plan
  const contradiction = plan.facts.size === Infinity ? contradictionIn(node) : undefined
  if (contradiction !== undefined) return (site) => raise(contradictory(site.path, contradiction))
  const least = node.kind === 'string' ? node.rules.min : node.kind === 'file' ? node.size.min : 0
  if (least > LIMITS.characters) return (site) => raise(overLimit(site.path, 'characters'))

  switch (node.kind) {
    case 'string':
      return prepareText(plan, node)
    case 'number': {
      const planned = lazy(() => planNumber(node.rules))
      return byMeaning(plan, node, (random) => planned()?.(random))
    }
    case 'date':
      return byMeaning(plan, node, (random, { scope }) => {
        const { refDate } = scope.settings
        return new Date(drawInstant(random, node.rules, refDate - YEAR, refDate))
      })
    case 'bigint':
      return fromChecks(
        name.unique || isIdentifier(name),
        planBigInt(node.rules) as (random: Random) => bigint,
      )
    case 'choice':
      if (node.values.length === 1) return () => node.values[0]
      return fromChecks(
        name.unique || (name.item && node.values.length > 2) || isIdentifier(name),
        (random) => random.pick(node.values),
      )
    case 'symbol':
      return () => Symbol.for(name.key ?? 'mock')
    case 'file':
      return (site) => {
        const random = site.random()
        const file = drawFile(
          random,
          node.size,
          random.pick(node.mimeTypes ?? ['text/plain']),
          site.scope.settings.refDate,
        )
        return file ?? raise(notFound(site.path, 'File class in this environment'))
      }
    case 'function':
      return (site) => drawFunction(plan, site)
    default:
      return prepareText(plan, TEXT_NODE as Node<'string'>)
  }
}

function prepareText(plan: Plan, { rules, children }: Node<'string'>): Drawer {
  const text = textPlanOf(rules)
  const drawText = byMeaning(plan, { kind: 'string', rules, text }, (random, site) => {
    const drawn = text.draw(random, site.scope.settings.refDate)
    return drawn ?? raise(notFound(site.path, `text that meets all of: ${describeText(rules)}`))
  })
  if (children().length === 0) return drawText
  // A template literal reads better from its parts than from its pattern.
  return (site) => {
    for (let attempt = 0; attempt < TEMPLATE_ATTEMPTS; attempt++) {
      const at = attempt === 0 ? site : site.again(attempt)
      const joined = plan.children.map((part, i) => String(draw(part, at.field(i)) ?? '')).join('')
      if (text.accepts(joined)) return joined
    }
    return drawText(site)
  }
}

function describeText({
  min,
  max,
  formats,
  patterns,
  prefixes,
  suffixes,
  infixes,
  lowercase,
  uppercase,
}: Node<'string'>['rules']): string {
  return [
    ...formats.map((format) => format.name),
    ...patterns.map(String),
    ...prefixes.map((text) => `starts with ${JSON.stringify(text)}`),
    ...infixes.map(({ text }) => `includes ${JSON.stringify(text)}`),
    ...suffixes.map((text) => `ends with ${JSON.stringify(text)}`),
    ...(lowercase ? ['lowercase'] : []),
    ...(uppercase ? ['uppercase'] : []),
    ...(min > 0 ? [`length at least ${min}`] : []),
    ...(max < Infinity ? [`length at most ${max}`] : []),
  ].join(', ')
}

/** Takes the guess from the field's name, and yields to the checks where there is none. */
function byMeaning(plan: Plan, type: FieldType, drawValue: (random: Random, site: Site) => unknown): Drawer {
  const { guess, distinct } = meaningOf(plan.name, type)
  const fallback = fromChecks(distinct || plan.name.unique, drawValue)
  return guess ? (site) => guess(site, site.scope.settings) ?? fallback(site) : fallback
}

function fromChecks(isDistinct: boolean, drawValue: (random: Random, site: Site) => unknown): Drawer {
  return isDistinct
    ? (site) => drawValue(site.distinctRandom(), site)
    : (site) => drawValue(site.random(), site)
}

function raise(refusal: unknown): never {
  throw refusal
}
