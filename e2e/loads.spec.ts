import { join } from 'node:path'
import { expectAccessible } from './support/axe'
import { cellsOf, onSample, readCsv, showTab } from './support/city'
import { writeTable } from './support/feeds'
import { expect, test } from './support/fixtures'

test(
  'Loads gives what the command gives, opens an origin, and exports its list',
  { tag: ['@long', '@browser'] },
  async ({ planner }) => {
    const { page } = planner
    const trips = await writeTable(planner.folder, 'counts.csv', [
      'from,to,trips',
      'orchard,university,600',
      'orchard,orchard,25',
    ])
    const out = join(planner.folder, 'origins.csv')
    const wanted = onSample('loads', { ridership: trips, table: 'origins', out }).then(() => readCsv(out))
    await planner.openSample()
    await showTab(page, 'Audit')
    const panel = page.getByRole('region', { name: 'Audit' })
    await panel.getByRole('radio', { name: 'Loads' }).check()
    await planner.host.pick([trips], () => planner.button('Import ridership').click())
    await planner.closeSummary()
    await planner.button('Run').click()

    const totals = panel.getByRole('table', { name: 'Totals' })
    await expect(totals).toBeVisible({ timeout: 200_000 })
    expect(Object.fromEntries(await cellsOf(totals))).toMatchObject({
      'Trips carried': '600',
      'Other trips left out': '25',
    })
    await expect(page.getByRole('group', { name: 'Legend' })).toContainText('Trips on board')
    await expectAccessible('Loads', panel)

    const origins = await wanted
    const journeys = origins.reduce((sum, origin) => sum + Number(origin.journeys), 0)
    await panel.getByRole('combobox', { name: 'Count' }).selectOption('Efficient journeys')
    await expect(totals).toContainText(journeys.toLocaleString('en-US'))
    await panel.getByRole('combobox', { name: 'List' }).selectOption('Origins by hanging pairs')
    expect(await planner.exportCsv()).toEqual(origins)
    await panel.getByRole('grid').getByRole('rowheader').first().click()
    await expect(panel.getByRole('grid', { name: 'Pairs' })).toHaveAttribute(
      'aria-rowcount',
      String(origins.length),
    )
  },
)
