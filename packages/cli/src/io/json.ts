import { printParseErrorCode, visit } from 'jsonc-parser'
import { messageOf } from './failure'

/** As `JSON.parse`, but an error gives the line. Its message is a clause, to follow the file's name. */
export function parseJson(text: string): unknown {
  if (text.trim() === '') throw new Error('it is empty')
  try {
    return JSON.parse(text)
  } catch (error) {
    throw new Error(`it is not valid JSON (${firstFaultIn(text) ?? messageOf(error)})`, { cause: error })
  }
}

/** V8 gives no place for most faults, and quotes the text around them instead. */
function firstFaultIn(text: string): string | undefined {
  let fault: string | undefined
  visit(
    text,
    {
      onError: (code, _offset, _length, line) => {
        fault ??= `${printParseErrorCode(code)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase()} at line ${line + 1}`
      },
    },
    { disallowComments: true },
  )
  return fault
}
