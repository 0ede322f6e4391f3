/** `text`, cut short for display. Copy and download always give all of it. */
export function clip(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text
}
