import { expectAccessible } from './support/axe'
import { cellsOf, onSample, showTab } from './support/city'
import { writeTable } from './support/feeds'
import { expect, test } from './support/fixtures'

test(
  'Impact meets a revenue target, and answers other assumptions at once',
  { tag: ['@long', '@browser'] },
  async ({ planner }) => {
    const { page } = planner
    const trips = await writeTable(planner.folder, 'counts.csv', [
      'from,to,trips,group',
      'orchard,university,600,students',
      'university,orchard,400,',
      'orchard,orchard,25,',
    ])
    const wanted = onSample('impact', { ridership: trips, 'revenue-target': '6000' }, '--json').then(
      JSON.parse,
    )
    await planner.openSample()
    await showTab(page, 'Impact')
    await planner.host.pick([trips], () => planner.button('Import ridership').click())
    await planner.closeSummary()
    await page.getByRole('checkbox', { name: 'Find the fares' }).check()
    await planner.enter('Revenue target', '6000')
    const over = page.getByRole('combobox', { name: 'By a percentage' })
    if (await over.isVisible()) await over.selectOption('Baseline')
    await planner.button('Run').click()

    const panel = page.getByRole('region', { name: 'Impact' })
    const [{ name, after }] = (await wanted).proposals
    await expect(panel).toContainText(
      `brings ${after.revenue.toLocaleString('en-US', { style: 'currency', currency: 'USD' })}`,
    )
    await expect(panel).toContainText('25 trips are left out')
    await panel.getByRole('radio', { name: 'Equity' }).check()
    expect((await cellsOf(panel.getByRole('table', { name: 'Students against' })))[0].slice(0, 3)).toEqual([
      'Trips',
      '600',
      '400',
    ])
    await expectAccessible('Impact', panel)

    await planner.button('Save as a scenario').click()
    await expect(page.getByRole('checkbox', { name })).toBeChecked()
    await planner.button('Run').click()
    const tripsAfter = panel
      .getByRole('region', { name: 'Totals' })
      .getByRole('row', { name: 'Trips' })
      .getByRole('cell')
      .last()
    await expect(panel.getByText('The inputs have changed')).toBeHidden()
    await expect(panel).toHaveAttribute('aria-busy', 'false')
    await expect(tripsAfter).toContainText(Math.round(after.trips).toLocaleString('en-US'))
    await planner.enter('Fare elasticity', '0')
    await expect(tripsAfter).toContainText('no change')
  },
)
