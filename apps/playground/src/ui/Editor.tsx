import { setDiagnostics } from '@codemirror/lint'
import { EditorView, placeholder as placeholderOf } from '@codemirror/view'
import { useEffect, useEffectEvent, useImperativeHandle, useRef, type ReactElement, type Ref } from 'react'
import type { Failure } from '../engine/job'
import type { Code } from '../presets'
import { EDITOR_SETUP, LANGUAGES } from './editor-setup'

export interface EditorHandle {
  /** Puts other text in, as an edit that can be undone. */
  replace(text: string): void
}

interface Props {
  readonly ref?: Ref<EditorHandle>
  readonly part: keyof Code
  readonly label: string
  readonly hint: string
  readonly placeholder: string
  /** Read once: from then on the editor owns the text. */
  readonly value: string
  /** What Reset returns to. */
  readonly original: string
  /** A mistake in this editor's code. */
  readonly failure: Failure | undefined
  readonly onChange: (text: string) => void
}

export function Editor(props: Props): ReactElement {
  const { ref, part, label, hint, placeholder, value, original, failure, onChange } = props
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
          placeholderOf(placeholder),
          EditorView.contentAttributes.of({ 'aria-label': label }),
          EditorView.updateListener.of((update) => update.docChanged && report(update.state.doc.toString())),
        ],
      }),
  )
  useEffect(() => {
    const created = (view.current = create())
    return () => created.destroy()
  }, [])

  useEffect(() => markLine(view.current as EditorView, failure), [failure])

  const replace = (text: string): void => {
    view.current?.dispatch({ changes: { from: 0, to: view.current.state.doc.length, insert: text } })
    view.current?.focus()
  }
  useImperativeHandle(ref, () => ({ replace }))

  return (
    <section className="panel editor" data-failed={failure && true}>
      <div className="bar">
        <h2>{label}</h2>
        <span className="hint">{hint}</span>
        {value !== original && (
          <button aria-label={`Reset ${label.toLowerCase()}`} onClick={() => replace(original)}>
            Reset
          </button>
        )}
      </div>
      <div className="editor-host" ref={host} />
    </section>
  )
}

function markLine(view: EditorView, failure: Failure | undefined): void {
  const { state } = view
  if (!failure?.line || failure.line > state.doc.lines) return view.dispatch(setDiagnostics(state, []))
  const { from, to, text } = state.doc.line(failure.line)
  const start = from + Math.max(text.search(/\S/), 0)
  view.dispatch(setDiagnostics(state, [{ from: start, to, severity: 'error', message: failure.message }]))
}
