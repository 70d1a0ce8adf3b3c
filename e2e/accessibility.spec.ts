import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expectAccessible as check } from './support/axe'
import { villageTables, writeFeed } from './support/feeds'
import { expect, test } from './support/fixtures'

test('axe finds no serious fault on any screen', { tag: '@long' }, async ({ planner, host }) => {
  const { page } = planner
  // The hosts share the page, so each takes one theme.
  await page.emulateMedia({ colorScheme: host === 'browser' ? 'light' : 'dark' })

  async function checkAndLeave(screen, shown) {
    await check(screen, shown)
    await page.keyboard.press('Escape')
    await expect(shown).toBeHidden()
  }

  await check('start', planner.title)
  await planner.button('Menu').click()
  await checkAndLeave('menu', page.getByRole('menu'))
  await planner.button('Preferences').click()
  await checkAndLeave('preferences', planner.dialog('Preferences'))
  await writeFile(join(planner.folder, 'empty.zip'), '')
  await planner.drop(join(planner.folder, 'empty.zip'))
  await checkAndLeave('failed import', planner.dialog('Could not import'))

  await planner.openSample()
  await planner.unfoldSettings()
  await planner.points.nth(3).click()
  await check('answer', planner.timeline)
  await planner.place('Origin').fill('a')
  await checkAndLeave('search', page.getByRole('listbox'))

  const tables = villageTables()
  tables['trips.txt'].push('ghost,weekday,g1')
  const village = await writeFeed(planner.folder, 'village', tables)
  await planner.drop(village)
  await checkAndLeave('import summary', planner.dialog('Import summary'))
  await planner.openCalendar()
  await checkAndLeave('calendar, with no question yet', page.getByText('Bars show'))
  await planner.searchFor('Origin', 'east')
  await planner.searchFor('Destination', 'west')
  await check('no result', page.getByRole('heading', { name: 'No journey' }))
  await planner.drop(village)
  await checkAndLeave('choice of project', planner.dialog('Where should'))
})
