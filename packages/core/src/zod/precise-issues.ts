import type { ReportedIssue } from '../base/types/issue'
import type { Path } from '../base/types/options'

/** An issue at the narrowest path that it can be put down to. */
export interface PreciseIssue {
  readonly path: Path
  readonly message: string
  /** The wider paths that it was narrowed from. */
  readonly reportedAt: readonly Path[]
}

/** `issues`, with an unknown key at its own path, and a union's "Invalid input" traced to the nearest branch. */
export function preciseIssues(
  issues: readonly ReportedIssue[],
  reportedAt: readonly Path[] = [],
): PreciseIssue[] {
  return issues.flatMap((issue) => {
    const { code, path, message, keys } = issue
    const wider = [...reportedAt, path]
    if (code === 'unrecognized_keys' && Array.isArray(keys))
      return keys.map((key: string) => ({ path: [...path, key], message, reportedAt: wider }))
    const branch = code === 'invalid_union' ? nearestBranch(issue) : undefined
    return branch ? preciseIssues(branch, wider) : [{ path, message, reportedAt }]
  })
}

/** Of the branches that got inside the value, the one with the fewest issues, unless there is a tie. */
function nearestBranch(union: ReportedIssue): readonly ReportedIssue[] | undefined {
  const isInside = ({ path, code }: ReportedIssue): boolean =>
    path.length > union.path.length || code === 'unrecognized_keys' || code === 'invalid_union'
  const [nearest, next] = branchesOf(union)
    .filter((issues) => issues.length > 0 && issues.every(isInside))
    .sort((a, b) => a.length - b.length)
  return nearest?.length === next?.length ? undefined : nearest
}

/** Each branch's issues, with paths from the root. Zod 4 gives them from the union. */
function branchesOf({ path, errors, unionErrors }: ReportedIssue): (readonly ReportedIssue[])[] {
  if (Array.isArray(unionErrors)) return unionErrors.map((error: { issues: ReportedIssue[] }) => error.issues)
  if (!Array.isArray(errors)) return []
  return errors.map((issues: ReportedIssue[]) =>
    issues.map((issue) => ({ ...issue, path: [...path, ...issue.path] })),
  )
}
