import { diamonds } from '../src/core/graph/figures'
import { expectAccessible } from './support/axe'
import { writeTable } from './support/feeds'
import { expect, test } from './support/fixtures'

const HEADER = 'from,to,time,duration,cost'

async function askFromSToZ(planner, edges) {
  await planner.drop(await writeTable(planner.folder, 'edges.csv', [HEADER, ...edges.map(String)]))
  await planner.closeSummary()
  await planner.searchFor('Origin', 's')
  await planner.searchFor('Destination', 'z')
  await planner.waitForJourneys()
}

test("the paper's figures open, take bounds, and show shares and the path that beats another", async ({
  planner,
}) => {
  const { page } = planner
  await expect(page.getByText('Mutzel and Lutz Oettershagen')).toBeVisible()
  await planner.button(/^Figure 2/).click()
  await expect.poll(() => planner.readStaircase()).toEqual(['10, 10, 32 journeys'])

  await planner.button('Menu').click()
  await page.getByRole('menuitem', { name: 'Open an example from the paper' }).click()
  await expectAccessible('figures', planner.dialog('Examples from the paper'))
  await planner.button(/^Figure 4/).click()
  const frontier = ['3, 6, 1 journey', '6, 5, 2 journeys']
  await expect.poll(() => planner.readStaircase()).toEqual(frontier)
  await expect(planner.map.frame).toHaveAccessibleName('Map of the journey by edges 4, 7')
  await expect(planner.timeline).toContainText('Edge 7')
  await expect(page.getByRole('switch', { name: 'Online map' })).toBeHidden()
  await expect(page.getByRole('img', { name: 'Scale bar' })).toBeHidden()
  await planner.map.frame.click({ position: { x: 10, y: 500 } })

  await planner.enter('Leave from', '3.5')
  await expect(planner.points).toHaveCount(1)
  await expect(planner.place('Origin')).toHaveValue('s')
  await planner.enter('Leave from', '')
  await expect(planner.points).toHaveCount(2)

  await planner.button('Check a path').click()
  const check = planner.dialog('Check a path')
  await planner.enter('Edge numbers', '0 6')
  await expect(check).toContainText('edge 6 does not start')
  await planner.enter('Edge numbers', '0, 2, 7')
  await expect(check).toContainText('Not efficient: time 7 for cost 9. It is beaten by edges 4, 7')
  await expectAccessible('check a path', check.getByRole('list', { name: 'Timeline' }))
  await planner.enter('Edge numbers', '1 6')
  await expect(check).toContainText('No path beats it')
  await planner.button('Show the point').click()
  await expect(planner.points.last()).toBeChecked()

  await page.getByRole('switch', { name: 'Shares of journeys' }).click()
  await planner.button('Show as a table').click()
  await expect(page.getByRole('row', { name: /^u / })).toHaveAccessibleName('u 1 journey 50%')
  await expectAccessible('shares', planner.dialog('Shares of journeys'))
  await planner.button('Done').click()
  expect(await planner.exportCsv()).toHaveLength(3)
})

test('any of 2^600 long journeys is reached by its number or by a seed', async ({ planner }) => {
  const number = planner.page.getByRole('textbox', { name: 'Journey number' })
  await askFromSToZ(planner, diamonds(600))
  await expect(planner.timeline).toContainText('edges to go')
  await planner.button('By number or at random').click()
  const first = await planner.map.frame.getAttribute('aria-label')
  await planner.enter('Journey number', String(2n ** 600n + 1n))
  await expect(planner.page.getByRole('alert')).toContainText('Enter a number from 1 to')
  await planner.enter('Journey number', String(2n ** 600n))
  await expect(planner.journeys).toHaveCount(1)
  await expect(planner.map.frame).not.toHaveAccessibleName(first)

  await planner.enter('Seed', '7')
  await expect(planner.answer).toContainText('Drawn at random with seed 7.')
  const drawn = await number.inputValue()
  await planner.button('Draw at random').click()
  await expect(planner.answer).toContainText('Drawn at random with seed 8.')
  await expect(number).not.toHaveValue(drawn)
  await planner.enter('Seed', '7')
  await expect(number).toHaveValue(drawn)
})

test('a count that ran out says "at least", and can be taken further or cancelled', async ({ planner }) => {
  const { page } = planner
  const names = ['s', 'z', ...'abcdefghijklmn']
  await askFromSToZ(
    planner,
    names.flatMap((from) => names.filter((to) => to !== from).map((to) => [from, to, 0, 0, 0])),
  )
  await expect(planner.points).toHaveAccessibleName(/at least [\d,]+ journeys/)
  await planner.unfoldSettings()
  const budget = page.getByRole('textbox', { name: 'Count budget' })
  const before = await planner.readStaircase()
  await planner.host.holdUntilCancelled('query.run')
  await budget.fill('40000000')
  await budget.press('Enter')
  await planner.answer.getByRole('button', { name: 'Cancel' }).click()
  await planner.waitForJourneys()
  await expect(budget).toHaveValue('500000')
  expect(await planner.readStaircase()).toEqual(before)

  await planner.button('By number or at random').click()
  await expect(planner.answer).toContainText(/draws cover only the [\d,]+ journeys found/)
  await page.getByRole('switch', { name: 'Shares of journeys' }).click()
  await expect(page.getByRole('group', { name: 'Shares' })).toContainText(/Of only the [\d,]+ journeys found/)

  await budget.fill('100')
  await budget.press('Enter')
  await planner.waitForJourneys()
  const found = async () =>
    Number(/at least ([\d,]+)/.exec((await planner.readStaircase())[0])[1].replaceAll(',', ''))
  const few = await found()
  await planner.button('Count further').click()
  await expect(budget).toHaveValue('1000')
  await expect.poll(found).toBeGreaterThan(few)
})

test('places join the open project, and a table of odd columns is mapped into its own', async ({
  planner,
}) => {
  const { page, folder } = planner
  const stops = await writeTable(folder, 'stops.csv', [
    'id,name,lat,lon',
    'm,Mill,50.1,8.6',
    'p,Park,50.12,8.63',
    'q,Quay,50.1,8.67',
  ])
  const table = await writeTable(folder, 'town.tsv', [
    'k1\tk2\tk3\tk4\tk5\tk6',
    'Bus\tm\tp\t7:00\t7:10\t1',
    'Bus\tp\tq\t7:10\t7:40\t1',
    'Rail\tp\tq\t7:15\t7:20\t4.5',
  ])
  await planner.openSample()
  const sample = await planner.title.textContent()
  await planner.drop(stops)
  await expect(planner.dialog('Import summary')).toContainText('Places')
  await expect(planner.dialog('Import summary')).not.toContainText('service')
  await planner.closeSummary()
  await expect(planner.title).toHaveText(sample)

  await planner.drop(table)
  const mapping = planner.dialog('columns of town.tsv')
  const assign = async (...roles) => {
    for (const [index, label] of roles.entries())
      await mapping.getByRole('combobox').nth(index).selectOption({ label })
    await mapping.getByRole('button', { name: 'Import' }).click()
  }
  await expectAccessible('columns', mapping)
  await assign('Fare or cost', 'From', 'To', 'Departure', 'Arrival', 'Line')
  await expect(mapping.getByRole('alert')).toContainText('line 2')
  await assign('Line', 'From', 'To', 'Departure', 'Arrival', 'Fare or cost')
  await planner.closeSummary()
  await expect(planner.title).toHaveText('town')
  await expect(page.getByText('Automatic layout')).toBeVisible()

  await planner.drop(stops)
  await planner.closeSummary()
  await planner.map.click({ lat: 50.1, lon: 8.6 })
  await planner.map.click({ lat: 50.1, lon: 8.67 })
  await expect.poll(() => planner.readStaircase()).toEqual(['20 min, 5.5, 1 journey', '40 min, 2, 1 journey'])
  await expect(planner.map.frame).toHaveAccessibleName('Map of the journey by Bus › Rail')
  await expect(planner.timeline).toContainText('Park')
})
