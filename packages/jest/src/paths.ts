import type { Path } from '@mocksmith/core'
import { formatPath, type Fault } from '@mocksmith/core/adapter'

export function isPath(value: unknown): value is Path | string {
  const isKey = (key: unknown): boolean => ['string', 'number', 'symbol'].includes(typeof key)
  return typeof value === 'string' || (Array.isArray(value) && value.every(isKey))
}

/** Whether the fault is at `wanted`: an array of keys, or text such as `items[0].sku` or `items.0.sku`. */
export function isAt({ path, reportedAt }: Fault, wanted: Path | string): boolean {
  return [path, ...reportedAt].some((each) => isSamePath(each, wanted))
}

function isSamePath(path: Path, wanted: Path | string): boolean {
  if (typeof wanted === 'string') {
    const dotted = wanted.replace(/^\[(\d+)\]/, '$1').replace(/\[(\d+)\]/g, '.$1')
    return wanted === formatPath(path) || dotted === path.map(String).join('.')
  }
  const comparable = (key: PropertyKey | undefined): unknown => (typeof key === 'number' ? String(key) : key)
  return path.length === wanted.length && path.every((key, i) => comparable(key) === comparable(wanted[i]))
}
