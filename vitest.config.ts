import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['src/**/*.test.ts', 'scripts/**/*.test.ts', 'test/**/*.test.ts'],
    testTimeout: 120_000,
    maxWorkers: '100%',
    // No test mocks a module or changes a global, so files can share a process.
    isolate: false,
  },
})
