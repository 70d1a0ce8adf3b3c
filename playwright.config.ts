import { defineConfig } from '@playwright/test'
import type { HostOption } from './e2e/support/fixtures'

// The same specs run against the built app in both of its hosts.
export default defineConfig<HostOption>({
  testDir: 'e2e',
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    actionTimeout: 20_000,
    launchOptions: { executablePath: process.env.FAREFRONT_CHROMIUM || undefined },
  },
  // The hosts run side by side. Two desktop windows at once would take the focus from each other.
  projects: [
    { name: 'browser', workers: 1, use: { host: 'browser' } },
    { name: 'desktop', workers: 1, use: { host: 'desktop' } },
  ],
})
