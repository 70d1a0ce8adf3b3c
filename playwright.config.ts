import { defineConfig } from '@playwright/test'
import type { HostOption } from './e2e/support/fixtures'

/** What `npm test` and `npm run test:long` run in each host. Together they run every test in both, unless it is tagged `@browser`. */
const PARTS = {
  quick: { browser: { grepInvert: /@long/ }, desktop: { grep: /@desktop/ } },
  long: { browser: { grep: /@long/ }, desktop: { grepInvert: /@desktop|@browser/ } },
}
const part = PARTS[process.env.FAREFRONT_TESTS]

// The same specs run against the built app in both of its hosts.
export default defineConfig<HostOption>({
  testDir: 'e2e',
  workers: 2,
  fullyParallel: true,
  // Only a hang should reach these limits, however busy the machine is.
  timeout: 300_000,
  expect: { timeout: 40_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    actionTimeout: 40_000,
    launchOptions: { executablePath: process.env.FAREFRONT_CHROMIUM || undefined },
  },
  projects: [
    // Two desktop windows at once would take the focus from each other.
    { name: 'desktop', workers: 1, use: { host: 'desktop' }, ...part?.desktop },
    { name: 'browser', use: { host: 'browser' }, ...part?.browser },
  ],
})
