export * from '@mocksmith/core'
export { MockProvider, type MockProviderProps } from './provider'
export { useMock, useMockMany } from './use-mock'
export { useMockQuery, type MockQuery } from './use-mock-query'
