/** Scrambles 32 bits. One-to-one, so distinct inputs stay distinct. */
export function mix(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad)
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97)
  return bits ^ (bits >>> 15)
}

/** Hashes text to 32 bits. Another `salt` gives an unrelated hash. */
export function hashText(text: string, salt = 0): number {
  let hash = mix(salt + 0x811c9dc5)
  for (let i = 0; i < text.length; i++)
    hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193) ^ (hash >>> 13)
  return mix(hash)
}
