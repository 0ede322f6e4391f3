import { expect as importedExpect } from '@jest/globals'
import '@mocksmith/jest'
import * as matchers from '@mocksmith/jest/matchers'
import * as react from '@mocksmith/react'
import { mockArgs, mockArgTypes } from '@mocksmith/storybook'
import * as vue from '@mocksmith/vue'
import { Order, orders } from './core.js'

export const labels: string[] = [
  react.useMock(Order).label,
  vue.useMock(orders).value.label,
  mockArgs(Order).label,
]
export const options = mockArgTypes(Order).status.options

expect.extend(matchers)
expect({}).toMatchMock(Order, { label: expect.any(String) })
importedExpect({}).toEqual(importedExpect.not.toMatchSchema(Order))

// @ts-expect-error -- no such key
react.useMock(Order, { lable: '' })
// @ts-expect-error -- no such field
void vue.useMock(Order).value.lable
// @ts-expect-error -- not a status
expect({}).toMatchMock(Order, { status: 'lost' })
// @ts-expect-error -- not a status
importedExpect({}).toMatchMock(Order, { status: 'lost' })
