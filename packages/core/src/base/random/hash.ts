/** Scrambles 32 bits. One-to-one, so distinct inputs stay distinct. */
export function mix(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad)
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97)
  return bits ^ (bits >>> 15)
}

/** Hashes text to 32 bits. Another `salt` gives an unrelated hash. */
export function hashText(text: string, salt = 0): number {
  let hash = begin(salt)
  for (let i = 0; i < text.length; i++) hash = absorb(hash, text.charCodeAt(i))
  return mix(hash)
}

/** The hash of a seed's text. Most seeds are counting numbers, and spelling one out costs more than a field. */
export function hashSeed(seed: number | string, salt = 0): number {
  const isCount = typeof seed === 'number' && seed >>> 0 === seed
  return isCount ? mix(absorbDigits(begin(salt), seed)) : hashText(String(seed), salt)
}

function begin(salt: number): number {
  return mix(salt + 0x811c9dc5)
}

function absorb(hash: number, code: number): number {
  return Math.imul(hash ^ code, 0x01000193) ^ (hash >>> 13)
}

function absorbDigits(hash: number, count: number): number {
  const tens = (count / 10) >>> 0
  return absorb(tens === 0 ? hash : absorbDigits(hash, tens), 48 + ((count - tens * 10) | 0))
}
