import { test as base, chromium, expect, type Browser } from '@playwright/test'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { startBrowserHost, startDesktopHost } from './hosts'
import { Planner } from './planner'

export interface HostOption {
  host: 'browser' | 'desktop'
}

export { expect }

export const test = base.extend<{ planner: Planner }, HostOption & { hostBrowser: Browser | null }>({
  host: ['browser', { option: true, scope: 'worker' }],

  /** Unlike Playwright's own `browser`, this is not launched for the desktop. */
  hostBrowser: [
    async ({ host, launchOptions, headless }, use) => {
      const browser = host === 'browser' ? await chromium.launch({ ...launchOptions, headless }) : null
      await use(browser)
      await browser?.close()
    },
    { scope: 'worker' },
  ],

  /** A user at a first start. The test fails if the window logs any error or warning. */
  planner: async ({ hostBrowser }, use, testInfo) => {
    const folder = await mkdtemp(join(tmpdir(), 'farefront-'))
    const home = join(folder, 'home')
    const complaints = []
    const watch = (page) => {
      page.on(
        'console',
        (message) => ['error', 'warning'].includes(message.type()) && complaints.push(message.text()),
      )
      page.on('pageerror', (error) => complaints.push(error.message))
    }
    const planner = new Planner(folder, () =>
      hostBrowser ? startBrowserHost(home, hostBrowser, watch) : startDesktopHost(home, watch),
    )
    try {
      await planner.start()
      await use(planner)
      if (testInfo.errors.length > 0)
        await planner.page.screenshot({ path: testInfo.outputPath('window.png') })
    } finally {
      await planner.host?.quit()
      await rm(folder, { recursive: true, force: true })
    }
    expect(complaints).toEqual([])
  },
})
