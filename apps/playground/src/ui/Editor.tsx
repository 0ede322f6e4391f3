import { EditorView } from '@codemirror/view'
import { useEffect, useEffectEvent, useRef, type ReactElement } from 'react'
import type { Code } from '../presets'
import { EDITOR_SETUP, LANGUAGES } from './editor-setup'

interface Props {
  readonly part: keyof Code
  readonly label: string
  readonly hint: string
  /** Read once: from then on the editor owns the text. */
  readonly value: string
  /** What Reset returns to. */
  readonly original: string
  readonly onChange: (text: string) => void
}

export function Editor({ part, label, hint, value, original, onChange }: Props): ReactElement {
  const host = useRef<HTMLDivElement>(null)
  const view = useRef<EditorView>(null)
  const report = useEffectEvent(onChange)
  const create = useEffectEvent(
    () =>
      new EditorView({
        doc: value,
        parent: host.current as HTMLElement,
        extensions: [
          EDITOR_SETUP,
          LANGUAGES[part],
          EditorView.contentAttributes.of({ 'aria-label': label }),
          EditorView.updateListener.of((update) => update.docChanged && report(update.state.doc.toString())),
        ],
      }),
  )
  useEffect(() => {
    const created = (view.current = create())
    return () => created.destroy()
  }, [])

  const reset = (): void => {
    view.current?.dispatch({ changes: { from: 0, to: view.current.state.doc.length, insert: original } })
    view.current?.focus()
  }

  return (
    <section className="panel editor">
      <div className="bar">
        <h2>{label}</h2>
        <span className="hint">{hint}</span>
        {value !== original && (
          <button aria-label={`Reset ${label.toLowerCase()}`} onClick={reset}>
            Reset
          </button>
        )}
      </div>
      <div className="editor-host" ref={host} />
    </section>
  )
}
