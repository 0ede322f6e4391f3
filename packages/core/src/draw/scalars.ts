import { lazy, memoized } from '../base/lazy'
import { LIMITS } from '../base/limits'
import type { Random } from '../base/random/random'
import { contradictory, notFound, overLimit } from '../errors/refusals'
import { planBigInt } from '../generate/bigint'
import { drawInstant, YEAR } from '../generate/date'
import { drawFile } from '../generate/files'
import { planNumber } from '../generate/number'
import { wideValue } from '../generate/spread'
import { textPlanOf } from '../generate/text/plan-cache'
import { contradictionIn } from '../plan/contradiction'
import type { Plan } from '../plan/plan'
import type { Preset } from '../run/preset'
import type { Site } from '../run/site'
import { isSingle, type SingleKind } from '../schema/kinds'
import { createNode, type Node } from '../schema/node'
import { ANY_TEXT } from '../schema/rules'
import type { ScalarType } from '../suggest/fields'
import type { Suggester, Suggestion } from '../suggest/suggester'
import { takePreset } from './defaults'
import { drawFunction } from './deferred'
import { draw } from './draw'
import { withPicture } from './pictures'

export type Drawer = (site: Site) => unknown

const TEXT_NODE = createNode({ kind: 'string', rules: ANY_TEXT })
const TEMPLATE_ATTEMPTS = 4

const drawerOf = memoized(prepare)

/** Draws a node that holds no other values. */
export function drawScalar(plan: Plan<SingleKind>, site: Site, preset: Preset | undefined): unknown {
  const taken = preset && takePreset(plan, site, preset)
  if (taken) return taken.value
  const { wide, settings } = site.scope
  return (wide ? wideValue(plan.node, site.random(), settings.refDate) : undefined) ?? drawerOf(plan)(site)
}

/** For a single value that needs no check: a function that draws it with no further ado. Otherwise `null`. */
export function shortcutFor(plan: Plan): Drawer | null {
  const isPlain = isSingle(plan.kind) && !plan.isOpaque && !plan.hasExamples && plan.facts.lap === undefined
  return isPlain ? prepare(plan as Plan<SingleKind>) : null
}

function prepare(plan: Plan<SingleKind>): Drawer {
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
      return suggested(plan, node, (random) => planned()?.(random))
    }
    case 'date':
      return suggested(plan, node, (random, { scope }) => {
        const { refDate } = scope.settings
        return new Date(drawInstant(random, node.rules, refDate - YEAR, refDate))
      })
    case 'bigint':
      return suggested(plan, node, planBigInt(node.rules) as (random: Random) => bigint)
    case 'choice':
      if (node.values.length === 1) return () => node.values[0]
      return suggested(plan, node, (random) => random.pick(node.values))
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
    case 'any':
      return prepareText(plan, TEXT_NODE as Node<'string'>)
  }
}

function prepareText(plan: Plan, { rules, children }: Node<'string'>): Drawer {
  const text = textPlanOf(rules)
  const drawText = suggested(plan, { kind: 'string', rules, text }, (random, site) => {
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

/** Takes the suggester's value, and yields to the checks where it has none. */
function suggested(plan: Plan, type: ScalarType, drawValue: (random: Random, site: Site) => unknown): Drawer {
  const { name, node } = plan
  let preparedBy: Suggester | undefined
  let suggestion: Suggestion
  return (site) => {
    const { settings } = site.scope
    if (preparedBy !== settings.suggester)
      suggestion = (preparedBy = settings.suggester).prepare(name, type, node.description)
    const value =
      suggestion.value(site, settings) ??
      drawValue(name.unique || suggestion.isDistinct(site) ? site.distinctRandom() : site.random(), site)
    return settings.images === 'inline' ? withPicture(plan, site, value) : value
  }
}

function raise(refusal: unknown): never {
  throw refusal
}
