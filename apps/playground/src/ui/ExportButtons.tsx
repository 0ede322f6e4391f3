import type { ReactElement } from 'react'
import { toJson, type Tree } from '../values/tree'
import { CopyButton } from './CopyButton'

export function ExportButtons({ value }: { value: Tree | undefined }): ReactElement {
  const json = (): string => (value ? `${toJson(value, 2)}\n` : '')
  const download = (): void => {
    const href = URL.createObjectURL(new Blob([json()], { type: 'application/json' }))
    Object.assign(document.createElement('a'), { href, download: 'mock.json' }).click()
    URL.revokeObjectURL(href)
  }

  return (
    <div className="export">
      <CopyButton label="Copy" done="Copied" text={value && json} />
      <button disabled={!value} onClick={download}>
        Download
      </button>
    </div>
  )
}
