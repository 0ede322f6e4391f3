export default {
  test: {
    globals: true,
    setupFiles: ['@mocksmith/jest/vitest'],
    exclude: ['node_modules', 'jest-only'],
  },
}
