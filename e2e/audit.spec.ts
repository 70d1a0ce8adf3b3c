import { expectAccessible } from './support/axe'
import { showTab } from './support/city'
import { villageTables, writeFeed } from './support/feeds'
import { expect, test } from './support/fixtures'

test(
  'Audit groups a split by its stop, and opens the journey that shows it',
  { tag: '@long' },
  async ({ planner }) => {
    const { page } = planner
    const tables = villageTables()
    const feed = await writeFeed(planner.folder, 'village', {
      ...tables,
      'stops.txt': tables['stops.txt'].map((row, at) => `${row},${at === 0 ? 'zone_id' : row[0]}`),
      'fare_attributes.txt': [
        'fare_id,price,currency_type,payment_method,transfers',
        'short,1.00,USD,0,',
        'long,3.00,USD,0,',
      ],
      'fare_rules.txt': ['fare_id,origin_id,destination_id', 'short,w,m', 'short,m,e', 'long,w,e'],
    })
    await planner.drop(feed)
    await planner.closeSummary()
    await showTab(page, 'Audit')
    await planner.button('Run').click()
    const panel = page.getByRole('region', { name: 'Audit' })
    await expect(panel.getByRole('list', { name: 'Causes' })).toContainText('Split at Middle')
    await expectAccessible('Audit', panel)

    await panel.getByRole('radio', { name: 'Prices' }).check()
    await expect(panel.getByRole('group', { name: 'Furthest below it' })).toBeVisible()
    await panel.getByRole('radio', { name: 'Findings' }).check()
    await panel.getByRole('button', { name: /West End to East End.*\$2\.00 in place of \$3\.00/ }).click()
    await expect(page.getByText('Buying a second ticket at Middle saves 1.00 USD').first()).toBeVisible()

    await showTab(page, 'Audit')
    await expect(panel.getByRole('button', { name: 'Save all findings' })).toBeVisible()
    await expect(panel).not.toContainText('The inputs have changed')
    await expect(planner.button('Export')).toBeEnabled()
  },
)
