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
  const problem = planner.dialog('Import summary').getByRole('listitem').filter({ hasText: 'ghost' })
  await expect(problem).toContainText('trips.txt')
  await expect(problem).toContainText('Line 4')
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

test('a feed is cut to an area that is drawn or typed, and uncut', { tag: '@long' }, async ({ planner }) => {
  await planner.importThroughPicker(SAMPLE)
  const card = planner.dialog('Import summary').getByRole('article')
  const dialog = planner.dialog('Cut sample.zip to an area')
  const field = dialog.getByLabel('West, south, east, north')
  await planner.button('Cut to an area…').click()
  await field.fill('100, 1, 101, 2')
  await field.press('Enter')
  await expect(dialog.getByRole('alert')).toContainText('has no service in the area')

  const map = dialog.getByRole('img', { name: "Map of the feed's stops" })
  await map.dragTo(map, { sourcePosition: { x: 20, y: 20 }, targetPosition: { x: 270, y: 180 } })
  await expect(dialog).toContainText(/Stops in the area: [1-9]/)
  const drawn = (await field.inputValue()).replaceAll(' ', '')
  await planner.button('Cut to this area').click()
  await expect(card).toContainText(`Cut to the whole trips that call in ${drawn}`)
  await expect(card).toContainText(/Left out: [\d,]+ trips/)

  await planner.button('Change the area…').click()
  await planner.button('Use the whole feed').click()
  await expect(planner.button('Cut to an area…')).toBeVisible()
  await expect(card).not.toContainText('Left out:')
})
