import type { ReactElement } from 'react'
import type { Case } from '../engine/job'
import { cellsOf, cellText } from '../values/cells'
import type { Tree } from '../values/tree'
import { clip } from './clip'
import { isPicture, Picture } from './Picture'

const MAX_ROWS = 200
const MAX_COLUMNS = 60

export function TableView({ heading, rows }: { heading: string; rows: readonly Case[] }): ReactElement {
  const shown = rows.slice(0, MAX_ROWS).map(({ name, value }) => ({ name, cells: new Map(cellsOf(value)) }))
  const allColumns = [...new Set(shown.flatMap(({ cells }) => [...cells.keys()]))]
  const columns = allColumns.slice(0, MAX_COLUMNS)
  return (
    <>
      <table>
        <thead>
          <tr>
            {[heading, ...columns].map((column, i) => (
              <th key={i} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map(({ name, cells }, i) => (
            <tr key={i}>
              <th scope="row">{name}</th>
              {columns.map((column) => (
                <Cell key={column} value={cells.get(column)} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {(rows.length > MAX_ROWS || allColumns.length > MAX_COLUMNS) && (
        <p className="note">
          These are {shown.length} of {rows.length} rows and {columns.length} of {allColumns.length} columns.
          Copy or download for all.
        </p>
      )}
    </>
  )
}

function Cell({ value }: { value: Tree | undefined }): ReactElement {
  if (!value) return <td />
  const text = cellText(value)
  if (isPicture(text))
    return (
      <td>
        <Picture url={text} />
      </td>
    )
  return (
    <td title={clip(text, 1000)}>
      <span className={'leaf' in value ? undefined : 'mark'} data-type={value.type}>
        {clip(text, 48)}
      </span>
    </td>
  )
}
