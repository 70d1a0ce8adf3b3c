import { chmod } from 'node:fs/promises'
import { expectAccessible } from './support/axe'
import { cellsOf, showTab } from './support/city'
import { villageTables, writeFeed } from './support/feeds'
import { expect, test } from './support/fixtures'

test('two versions of a feed are said to run together until one is chosen', async ({ planner }) => {
  const { page, folder } = planner
  const note = page.getByRole('note').filter({ hasText: 'run together' })
  const slower = villageTables()
  slower['stop_times.txt'][4] = 'b1,06:15:00,06:15:00,e,2'
  await planner.drop(
    await writeFeed(folder, 'spring', villageTables()),
    await writeFeed(folder, 'autumn', slower),
  )
  await planner.closeSummary()
  await planner.searchFor('Origin', 'west')
  await planner.searchFor('Destination', 'east')
  await expect(planner.points).toHaveAccessibleName(/^40 min/)
  await expectAccessible('two versions', note)
  await planner.button('Use autumn').click()
  await expect(note).toBeHidden()
  await expect(planner.points).toHaveAccessibleName(/^45 min/)

  await showTab(page, 'Compare')
  await planner.button('Compare the versions').click()
  await expect(note).toBeHidden()
  await expect
    .poll(async () => (await cellsOf(page.getByRole('table', { name: 'What moved' })))[0])
    .toEqual(['Fastest time', '40 min', '45 min', '+5 min'])
})

test('feeds whose currencies differ can be searched one at a time, or given one fare', async ({
  planner,
}) => {
  const { page, folder } = planner
  const charging = (currency) => ({
    ...villageTables(),
    'fare_attributes.txt': ['fare_id,price,currency_type,payment_method,transfers', `ride,2,${currency},0,0`],
  })
  const abroad = charging('EUR')
  abroad['agency.txt'][1] = 'Hill Buses,https://example.org,UTC'
  abroad['stops.txt'] = [abroad['stops.txt'][0], 'w,Foot,11,20', 'm,Slope,11,20.05', 'e,Top,11.02,20.1']
  await planner.drop(
    await writeFeed(folder, 'village', charging('USD')),
    await writeFeed(folder, 'hill', abroad),
  )
  await planner.closeSummary()
  await planner.searchFor('Origin', 'west')
  await planner.searchFor('Destination', 'east')
  await expectAccessible('a failed search', page.getByRole('alert').getByText('different currencies'))
  await showTab(page, 'Compare')
  await planner.button('Use only village').click()
  await expect(page.getByRole('table', { name: 'What moved' })).toContainText('$4.00')
  await showTab(page, 'Reach')
  await planner.button('Use only village').click()
  await showTab(page, 'Journeys')
  await expect(planner.points).toHaveAccessibleName(/\$4\.00/)

  await showTab(page, 'Scenarios')
  const fault = page.getByText('These fares cannot be used together.')
  await expect(fault).toBeVisible()
  await planner.button('Set the fares').click()
  await planner.enter('Price of a ride', '1.30')
  await planner.button('Apply the fares').click()
  await expect(page.getByRole('group', { name: 'Effect' })).toContainText('$2.60')
  await expect(fault).toBeHidden()
})

test('a timetable that never runs says so at once, and once in the answer', async ({ planner }) => {
  const tables = villageTables()
  tables['calendar.txt'][1] = 'weekday,0,0,0,0,0,0,0,20260601,20260630'
  await planner.drop(await writeFeed(planner.folder, 'idle', tables))
  await planner.closeSummary()
  await planner.button('See what was imported').click()
  await expect(planner.page.getByRole('dialog')).toContainText('No day has service')
  await planner.closeSummary()
  await planner.searchFor('Origin', 'west')
  await planner.searchFor('Destination', 'east')
  await expect(planner.answer.getByText('runs on any date')).toHaveCount(1)
})

test('a read-only project is marked, and can be explored', async ({ planner }) => {
  await planner.drop(await writeFeed(planner.folder, 'village', villageTables()))
  await planner.closeSummary()
  await expect(planner.page.getByText('Read-only')).toBeHidden()
  await planner.host.quit()
  await chmod(planner.projectFile('village'), 0o444)
  await planner.start()
  await expect(planner.page.getByText('Read-only')).toBeVisible()
  await planner.searchFor('Origin', 'west')
  await planner.searchFor('Destination', 'east')
  await expect(planner.points).toHaveAccessibleName(/^40 min/)
})
