import { useEffect, useState, type ReactElement } from 'react'
import { toJson, type Tree } from '../values/tree'

export function ExportButtons({ value }: { value: Tree | undefined }): ReactElement {
  const [notice, setNotice] = useState<string>()
  useEffect(() => {
    if (!notice) return
    const timer = setTimeout(() => setNotice(undefined), 1500)
    return () => clearTimeout(timer)
  }, [notice])

  const json = (): string => (value ? `${toJson(value, 2)}\n` : '')
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(json())
      setNotice('Copied')
    } catch {
      setNotice('Copy was refused')
    }
  }
  const download = (): void => {
    const href = URL.createObjectURL(new Blob([json()], { type: 'application/json' }))
    Object.assign(document.createElement('a'), { href, download: 'mock.json' }).click()
    URL.revokeObjectURL(href)
  }

  return (
    <div className="export">
      <button disabled={!value} aria-live="polite" onClick={copy}>
        {notice ?? 'Copy'}
      </button>
      <button disabled={!value} onClick={download}>
        Download
      </button>
    </div>
  )
}
