import { javascript, typescriptLanguage } from '@codemirror/lang-javascript'
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language'
import { EditorView } from '@codemirror/view'
import { tags } from '@lezer/highlight'
import { basicSetup } from 'codemirror'

const highlighting = HighlightStyle.define([
  { tag: [tags.keyword, tags.bool, tags.null], color: 'var(--keyword)' },
  { tag: [tags.string, tags.regexp], color: 'var(--string)' },
  { tag: tags.number, color: 'var(--number)' },
  { tag: tags.function(tags.propertyName), color: 'var(--call)' },
  { tag: [tags.comment, tags.punctuation], color: 'var(--muted)' },
])

const theme = EditorView.theme({
  '&': { height: '100%' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { font: 'var(--code)' },
  '.cm-content': { padding: '10px 0' },
  '.cm-cursor': { borderColor: 'var(--text)' },
  '.cm-gutters': { border: 'none', background: 'var(--surface)', color: 'var(--muted)' },
  '.cm-lineNumbers': { minWidth: '34px' },
  '.cm-activeLine, .cm-activeLineGutter': { background: 'none' },
  '&.cm-focused .cm-activeLine': { background: 'var(--wash)' },
  '.cm-lintRange-error': { backgroundColor: 'color-mix(in srgb, var(--danger) 14%, transparent)' },
  '.cm-placeholder': { color: 'var(--muted)' },
  '& .cm-selectionLayer .cm-selectionBackground': { background: 'var(--selection) !important' },
  '.cm-tooltip, .cm-panels, .cm-foldPlaceholder, .cm-button, .cm-textfield': {
    borderColor: 'var(--line)',
    background: 'var(--surface)',
    color: 'var(--text)',
  },
})

/** Tab is left unbound, so that it moves on to the next control. */
export const EDITOR_SETUP = [basicSetup, EditorView.lineWrapping, syntaxHighlighting(highlighting), theme]

export const LANGUAGES = {
  schema: javascript({ typescript: true }),
  // Read as a program, an object would be a block of labels.
  overrides: typescriptLanguage.configure({ top: 'SingleExpression' }),
}
