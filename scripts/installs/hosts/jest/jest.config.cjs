module.exports = {
  preset: 'ts-jest',
  testEnvironment: 'jsdom',
  testEnvironmentOptions: { customExportConditions: ['node'] },
  setupFilesAfterEnv: ['@mocksmith/jest'],
}
