import type { Code } from '../presets'
import type { Tree } from '../values/tree'

export const LOCALE_NAMES = { en: 'English', de: 'German', es: 'Spanish', fr: 'French', ja: 'Japanese' }

export const MAX_COUNT = 1000

export type Tab = 'mock' | 'cases' | 'invalid'
export type Side = 'output' | 'input'

/** The controls, as typed. */
export interface Settings {
  readonly seed: string
  readonly count: string
  readonly locale: keyof typeof LOCALE_NAMES
  readonly realistic: boolean
  readonly side: Side
  readonly tab: Tab
}

/** What the page asks of the worker. */
export interface Job extends Settings, Code {
  readonly images?: 'inline'
}

export interface Case {
  readonly name: string
  /** What the schema says of an invalid case. */
  readonly message?: string
  readonly value: Tree
}

export interface Result {
  /** The call that gives this result in a project. */
  readonly call: string
  readonly value: Tree
  readonly cases?: readonly Case[]
}

export interface Failure {
  readonly title: string
  readonly message: string
  /** The editor that the mistake is in, and its line there, where those are known. */
  readonly part?: keyof Code
  readonly line?: number
}

export type Outcome = { readonly result: Result } | { readonly failure: Failure }
