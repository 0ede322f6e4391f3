import { useEffect, useState, type ReactElement } from 'react'

interface Props {
  readonly label: string
  /** Shown for a moment in place of the label. */
  readonly done: string
  readonly text: (() => string) | undefined
}

export function CopyButton({ label, done, text }: Props): ReactElement {
  const [notice, setNotice] = useState<string>()
  useEffect(() => {
    if (!notice) return
    const timer = setTimeout(() => setNotice(undefined), 1500)
    return () => clearTimeout(timer)
  }, [notice])

  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text?.() ?? '')
      setNotice(done)
    } catch {
      setNotice('Copy was refused')
    }
  }
  return (
    <button disabled={!text} aria-live="polite" onClick={copy}>
      {notice ?? label}
    </button>
  )
}
