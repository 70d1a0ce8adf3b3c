import { copyFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { villageTables, writeFeed } from './support/feeds'
import { expect, test } from './support/fixtures'
import { SAMPLE } from './support/paths'

test('a bad file gets a message, and a bad row its file and line', async ({ planner }) => {
  const broken = join(planner.folder, 'broken.zip')
  await writeFile(broken, 'This is no zip.')
  await planner.importThroughPicker(broken)
  await expect(planner.dialog('Could not import broken.zip').getByRole('alert')).toContainText('broken.zip')
  await planner.button('OK').click()
  await expect(planner.page.getByText('None yet.')).toBeVisible()

  const tables = villageTables()
  tables['trips.txt'].push('ghost,weekday,g1')
  await planner.drop(await writeFeed(planner.folder, 'village', tables))
  const problem = planner.dialog('Import summary').getByRole('listitem').filter({ hasText: 'Line 4' })
  await expect(problem).toContainText('trips.txt')
  await expect(problem).toContainText('ghost')
})

test('a source is read again in the encoding that is chosen', { tag: '@long' }, async ({ planner }) => {
  const tables = villageTables()
  const feed = await writeFeed(planner.folder, 'village', tables)
  await writeFile(
    join(feed, 'stops.txt'),
    tables['stops.txt'].join('\n').replace('West End', 'Plze\xf2'),
    'latin1',
  )
  await planner.drop(feed)
  const card = planner.dialog('Import summary').getByRole('article')
  await expect(card).toContainText('Plzeò')
  await card.getByLabel('Encoding').selectOption('Windows-1250 (Central European)')
  await expect(card).toContainText('Plzeň')
  await planner.closeSummary()
  await planner.searchFor('Origin', 'plz')
  await expect(planner.place('Origin')).toHaveValue('Plzeň')
})

test('a second timetable joins the project or starts another, and can be removed', async ({ planner }) => {
  const village = await writeFeed(planner.folder, 'village', villageTables())
  const sources = planner.dialog('Imported files').getByRole('article')
  await planner.importThroughPicker(SAMPLE)
  await planner.closeSummary()
  await planner.drop(village)
  await planner.button('Add to this project').click()
  await planner.closeSummary()
  await planner.searchFor('Origin', 'west end')
  await expect(planner.place('Origin')).toHaveValue('West End')

  await planner.host.menu('show-sources', 'Imported files')
  await expect(sources).toHaveCount(2)
  await sources.last().getByRole('button', { name: 'Remove…' }).click()
  await planner.button('Remove from the project').click()
  await expect(sources).toHaveCount(1)
  await planner.closeSummary()

  await planner.drop(village)
  await planner.button('Start a new project').click()
  await planner.closeSummary()
  await expect(planner.title).toHaveText('village')

  await planner.host.menu('close-project', 'Close the project')
  await planner.button(/^sample/).click()
  await expect(planner.title).toHaveText('sample')

  const mailed = join(planner.folder, 'mailed.farefront')
  await copyFile(planner.projectFile('village'), mailed)
  await planner.drop(mailed)
  await expect(planner.title).toHaveText('mailed')
})
