/** One of Zod's issues, in the parts that both majors share. */
export interface ReportedIssue {
  readonly code: string
  readonly path: readonly PropertyKey[]
  readonly message: string
  readonly [detail: string]: unknown
}
