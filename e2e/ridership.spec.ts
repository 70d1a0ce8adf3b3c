import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { writeTable } from './support/feeds'
import { expect, test } from './support/fixtures'
import { ROOT } from './support/paths'

const BART = join(ROOT, '../shared/feeds/bart.zip')
const WORKBOOK = join(ROOT, '../shared/ridership/Ridership_201806.xlsx')

test(
  'a planner says how to read BART’s workbook, and the project keeps it',
  { tag: '@long' },
  async ({ planner }) => {
    test.skip(!existsSync(WORKBOOK), 'The workbook is not there')
    const { page } = planner
    await planner.drop(BART, WORKBOOK)
    await planner.button('Set up the table…').click()
    const dialog = planner.dialog('How to read Ridership_201806.xlsx')
    await expect(dialog).toContainText('50 of 50 ids are unknown')
    await expect(planner.button('Save')).toBeDisabled()

    await dialog.getByRole('radio', { name: 'Columns' }).check()
    await planner.button('Match RM to Richmond').click()
    await dialog.getByRole('combobox', { name: 'BK stands for' }).fill('downtown berk')
    await page.getByRole('option', { name: 'Downtown Berkeley' }).click()
    const codes = await writeTable(planner.folder, 'codes.csv', ['code,stop', 'ED,DUBL', 'EM,Embarcadero'])
    await planner.host.pick([codes], () => planner.button('Use a look-up table…').click())
    await expect(dialog).toContainText('46 of 50 ids are unknown')
    await expect(dialog).toContainText('2,597.76 trips from Dublin/Pleasanton to Embarcadero')
    await page.keyboard.press('Escape')
    await planner.button('Set up the table…').click()
    await dialog.getByRole('button', { name: 'Save' }).click()

    await expect(planner.dialog('Import summary')).toContainText('44 ids are unknown')
    await planner.dialog('Import summary').getByRole('button', { name: 'Set up the table…' }).click()
    await expect(dialog.getByRole('radio', { name: 'Columns' })).toBeChecked()
    await expect(dialog.getByRole('combobox', { name: 'RM stands for' })).toHaveValue('Richmond (RICH)')
  },
)
