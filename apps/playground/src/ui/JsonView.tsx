import { Fragment, type ReactElement } from 'react'
import { linesOf, type Line } from '../values/lines'
import type { Tree } from '../values/tree'
import { clip } from './clip'
import { isPicture, Picture } from './Picture'

const MAX_LINES = 2000
const MAX_LINE_LENGTH = 2000

/** Indented JSON. The names of other types are drawn by CSS, so selected text is still JSON. */
export function JsonView({ value }: { value: Tree }): ReactElement {
  const lines: Line[] = []
  for (const line of linesOf(value)) if (lines.push(line) > MAX_LINES) break
  return (
    <>
      <pre className="json">
        {lines.slice(0, MAX_LINES).map(({ depth, key, type, text, tone, hasComma }, i) => (
          <Fragment key={i}>
            {'  '.repeat(depth)}
            {key !== undefined && `${JSON.stringify(key)}: `}
            {isPicture(text) && <Picture url={JSON.parse(text) as string} />}
            <span className={isPicture(text) ? `${tone} cut` : tone} data-type={type}>
              {clip(text, MAX_LINE_LENGTH)}
            </span>
            {hasComma ? ',\n' : '\n'}
          </Fragment>
        ))}
      </pre>
      {lines.length > MAX_LINES && (
        <p className="note">These are the first {MAX_LINES} lines. Copy or download for all.</p>
      )}
    </>
  )
}
