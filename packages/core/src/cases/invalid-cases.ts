export const invalidCases = (..._: unknown[]): unknown => _
