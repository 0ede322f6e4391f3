import type { Annotations } from '../schema/annotations'
import type { Class } from '../standard/instances'
import type { Standard, StandardIssue } from '../standard/validator'

export interface ValibotIssue extends StandardIssue {
  readonly kind: Step['kind']
  readonly type: string
  readonly expected: string | null
  readonly requirement?: unknown
}

/** What each step of a pipe is handed, and hands on. */
export interface Dataset {
  value: unknown
  typed?: boolean
  issues?: ValibotIssue[] | undefined
}

/** A schema or an action, with the fields of every action. Each has a few of them. */
export interface Step extends Annotations {
  readonly kind: 'schema' | 'validation' | 'transformation' | 'metadata'
  readonly type: string
  readonly requirement?: unknown
  readonly operation?: unknown
  readonly schema?: Valibot
  readonly metadata?: Annotations
  '~run'(dataset: Dataset, config: object): Dataset | Promise<Dataset>
}

/** The fields of a schema. Each type has a few of them. */
export interface Valibot extends Step, Standard<ValibotIssue> {
  readonly pipe?: readonly [Valibot, ...Step[]] | undefined
  /** The function that made it. */
  readonly reference: (firstArgument: unknown) => Valibot
  readonly enum?: object
  readonly fallback?: unknown
  readonly default?: unknown
  readonly wrapped: Valibot
  readonly literal: unknown
  readonly options: readonly unknown[]
  readonly entries: Record<string, unknown>
  readonly item: Valibot
  readonly items: readonly Valibot[]
  readonly rest?: Valibot
  readonly key: Valibot | string
  readonly value: Valibot
  readonly class: Class
  readonly check: (value: unknown) => unknown
  readonly getter: (input: unknown) => unknown
}

export function isValibot(value: object): value is Valibot {
  return (value as Partial<Valibot>).kind === 'schema' && '~run' in value && '~standard' in value
}
