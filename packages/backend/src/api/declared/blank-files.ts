/** One grey pixel. A browser shows it under any type of image, since it goes by the bytes. */
const PNG = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGM4AwAAzgDN1GaQsAAAAABJRU5ErkJggg=='
const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><path fill="#ccc" d="M0 0h1v1H0z"/></svg>'
const PAGE = [
  '/Type/Catalog/Pages 2 0 R',
  '/Type/Pages/Kids[3 0 R]/Count 1',
  '/Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]',
]

/** A file that opens as its type, where there is one and `body` is not already such a file. */
export function blankFile(type: string, body: unknown): BodyInit | undefined {
  if (typeof body === 'string' && /^\s*(<|%PDF)/.test(body)) return undefined
  if (type === 'image/svg+xml') return SVG
  if (type.startsWith('image/')) return Uint8Array.from(atob(PNG), (byte) => byte.charCodeAt(0))
  return type === 'application/pdf' ? blankPdf() : undefined
}

function blankPdf(): string {
  let [text, index] = ['%PDF-1.4\n', 'xref\n0 4\n0000000000 65535 f \n']
  for (const [i, entries] of PAGE.entries()) {
    index += `${String(text.length).padStart(10, '0')} 00000 n \n`
    text += `${i + 1} 0 obj\n<<${entries}>>\nendobj\n`
  }
  return `${text}${index}trailer\n<</Size 4/Root 1 0 R>>\nstartxref\n${text.length}\n%%EOF\n`
}
