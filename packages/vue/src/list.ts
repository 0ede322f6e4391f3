import { list as plainList, type Unplaced } from '@mocksmith/core'
import type { ListItemOverrides, ListResult } from '@mocksmith/core/adapter'
import type { Ref } from 'vue'
import type { RefMark } from './types'

/**
 * Gives an array, set, map or record `count` items, each with the same `overrides`. In a composable's
 * overrides, the count and any part of the item's overrides may be a ref.
 *
 * @example
 * useMock(Order, { items: list(count, { status }) })
 */
export const list = plainList as <Item = Unplaced, const Given = never>(
  count: number | Readonly<Ref<number>>,
  overrides?: ListItemOverrides<Item, Given, RefMark>,
) => ListResult<Item, Given>
