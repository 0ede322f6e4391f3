import type { Path } from '../base/types/options'
import type { Issue } from './issue'

/** An issue at the narrowest path that it can be put down to. */
export interface PreciseIssue {
  readonly path: Path
  readonly message: string
  /** The wider paths that it was narrowed from. */
  readonly reportedAt: readonly Path[]
}

/** `issues`, with an unknown key at its own path, and a union's "Invalid input" traced to the nearest branch. */
export function preciseIssues(issues: readonly Issue[], reportedAt: readonly Path[] = []): PreciseIssue[] {
  return issues.flatMap((issue) => {
    const { path, message, expected } = issue
    const wider = [...reportedAt, path]
    if (expected.withoutKeys)
      return expected.withoutKeys.map((key) => ({
        path: [...path, key as PropertyKey],
        message,
        reportedAt: wider,
      }))
    const branch = nearestBranch(issue)
    return branch ? preciseIssues(branch, wider) : [{ path, message, reportedAt }]
  })
}

/** Of the branches that got inside the value, the one with the fewest issues, unless there is a tie. */
function nearestBranch(union: Issue): readonly Issue[] | undefined {
  const isInside = ({ path, code }: Issue): boolean =>
    path.length > union.path.length || code === 'unknown-keys' || code === 'union'
  const [nearest, next] = (union.branches?.() ?? [])
    .filter((issues) => issues.length > 0 && issues.every(isInside))
    .sort((a, b) => a.length - b.length)
  return nearest?.length === next?.length ? undefined : nearest
}
