import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['src/**/*.test.ts', 'scripts/**/*.test.ts', 'test/**/*.test.ts'],
    tags: [{ name: 'long', description: 'Left out of `npm test`, and run by `npm run test:long`.' }],
    // Only a hang should reach this, however busy the machine is.
    testTimeout: 300_000,
    maxWorkers: '100%',
    // No test mocks a module or changes a global, so files can share a process.
    isolate: false,
  },
})
