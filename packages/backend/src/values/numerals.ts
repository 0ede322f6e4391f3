const DECIMAL = /^[+-]?\d{1,1000}(\.\d+)?$/

/** The number that text such as `9.50` stands for. A whole number that is too long for a double is a bigint. */
export function numberIn(text: string): number | bigint | undefined {
  if (!DECIMAL.test(text)) return undefined
  const number = Number(text)
  return Number.isSafeInteger(number) || text.includes('.') ? number : BigInt(text)
}
