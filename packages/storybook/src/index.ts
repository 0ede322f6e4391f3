export * from '@mocksmith/core'

export { mockArgTypes, type MockArgType, type MockArgTypes } from './mock-arg-types'
export { mockArgs } from './mock-args'
export { mockLoader, type LoaderContext, type MockLoader } from './mock-loader'
