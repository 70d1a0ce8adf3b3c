import { AxeBuilder } from '@axe-core/playwright'
import { expect, type Locator } from '@playwright/test'

/** Has axe look at the page once `shown` is visible. A serious fault fails the test, but lets it go on. */
export async function expectAccessible(screen: string, shown: Locator) {
  await expect(shown).toBeVisible()
  // Outside legacy mode axe opens a page of its own, which Electron does not allow.
  const { violations } = await new AxeBuilder({ page: shown.page() })
    .setLegacyMode()
    .options({ preload: false, resultTypes: ['violations'] })
    .analyze()
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')
  expect
    .soft(
      serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
      screen,
    )
    .toEqual([])
}
