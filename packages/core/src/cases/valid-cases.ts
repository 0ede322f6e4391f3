export const validCases = (..._: unknown[]): unknown => _
