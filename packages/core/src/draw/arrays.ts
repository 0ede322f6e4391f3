import { expectSize, statedItems, type StatedItems } from '../overrides/arrays'
import { generatorFor } from '../overrides/generators'
import type { Plan } from '../plan/plan'
import { allowGap } from '../run/gaps'
import { judge } from '../run/judge'
import type { Override } from '../run/override'
import { noteCompleted, partOfPreset, type Preset } from '../run/preset'
import { forked, mustExit, refuseOversize } from '../run/recursion'
import { SALT, type Site } from '../run/site'
import { isWithin } from '../schema/rules'
import { draw } from './draw'
import { chooseSize, membersOf, reserve } from './sizes'

export function drawArray(
  plan: Plan<'array'>,
  at: Site,
  override: Override | undefined,
  preset: Preset | undefined,
): unknown {
  const { size } = plan.node
  const stated = override && statedItems(override, at)
  const presetLength = lengthOf(preset)
  const length =
    stated?.count ?? (presetLength !== undefined && isWithin(presetLength, size) ? presetLength : undefined)
  if (length === undefined) noteCompleted(preset)
  if (!override && size.min > 0 && plan.facts.height > 1) refuseOversize(plan, at)

  const { count, site } =
    length === undefined ? chooseSize(plan, at) : reserve(plan, at, length, length, stated?.areAlike)
  const result: unknown[] = []
  const members =
    length === undefined && !plan.inner.isOpaque && !generatorFor(plan.inner, site, true)
      ? membersOf(plan, site)
      : undefined
  try {
    site.forEach(count, (i) => {
      const item = site.itemAt(i)
      item.count = count
      const value = drawItem(plan.inner, item, i, stated, preset)
      const isRepeat = members !== undefined && result.includes(value)
      result.push(isRepeat ? (members.find((member) => !result.includes(member)) ?? value) : value)
    })
  } catch (error) {
    if (override || result.length < size.min) throw error
    allowGap(site, error)
  }
  if (override) expectSize(plan, at, override, result, count, size)
  return result
}

export function drawTuple(
  plan: Plan<'tuple'>,
  at: Site,
  override: Override | undefined,
  preset: Preset | undefined,
): unknown {
  const { length } = plan.node
  const stated = override && statedItems(override, at)
  if (!override) refuseOversize(plan, at)
  const site = forked(plan, at, plan.children)
  const rest = plan.children[length]
  const given = stated?.count ?? lengthOf(preset)
  if (override && stated && !rest)
    expectSize(plan, at, override, override.value, stated.count, { min: 0, max: length })

  const result = plan.children.slice(0, length).map((part, i) => {
    const isLeftOut =
      given !== undefined &&
      i >= given &&
      part.layers.find((layer) => layer.is('optional') || layer.is('default'))?.is('optional')
    return isLeftOut ? undefined : drawItem(part, site.field(i), i, stated, preset)
  })
  if (rest && given !== undefined) {
    reserve(plan, site, given, 1)
    for (let i = length; i < given; i++) result.push(drawItem(rest, site.itemAt(i), i, stated, preset))
  } else if (rest && !result.includes(undefined)) {
    return [...result, ...drawRest(plan, rest, site)]
  }
  // Zod 4 lets optional items at the end be left out. Zod 3 wants them, as undefined.
  const trimmed = result.slice(0, result.findLastIndex((item) => item !== undefined) + 1)
  return trimmed.length < result.length && plan.node.validators.length > 0 && judge(plan, site, trimmed).ok
    ? trimmed
    : result
}

function drawRest(tuple: Plan<'tuple'>, rest: Plan, site: Site): unknown[] {
  const count = mustExit(tuple, site)
    ? 0
    : site.random(SALT.size).int(site.scope.settings.array.min, site.scope.settings.array.max)
  const within = reserve(tuple, site, count, 1).site
  try {
    return Array.from({ length: count }, (_, i) => draw(rest, within.itemAt(tuple.node.length + i)))
  } catch (error) {
    allowGap(site, error)
    return []
  }
}

function lengthOf(preset: Preset | undefined): number | undefined {
  return Array.isArray(preset?.value) ? preset.value.length : undefined
}

/** An item is completed from the default's item at its index, else from the schema. */
function drawItem(
  plan: Plan,
  site: Site,
  index: number,
  stated: StatedItems | undefined,
  preset: Preset | undefined,
): unknown {
  const hasPreset = preset && index < (lengthOf(preset) ?? 0)
  const own = hasPreset ? partOfPreset(preset, (preset.value as unknown[])[index]) : undefined
  return draw(plan, site, stated?.at(index), own)
}
