import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { readHtml } from '../test/support/readers'
import { showTab } from './support/city'
import { writeTable } from './support/feeds'
import { expect, test } from './support/fixtures'
import { ROOT } from './support/paths'
import { ScenarioActions } from './support/scenarios'

const BART = join(ROOT, '../shared/feeds/bart.zip')
const WORKBOOK = join(ROOT, '../shared/ridership/Ridership_201806.xlsx')

/** The workbook's code for each station, and the feed's id. */
const CODES =
  `RM,RICH EN,DELN EP,PLZA NB,NBRK BK,DBRK AS,ASHB MA,MCAR 19,19TH 12,12TH LM,LAKE FV,FTVL CL,COLS SL,SANL BF,BAYF
  HY,HAYW SH,SHAY UC,UCTY FM,FRMT CN,CONC PH,PHIL WC,WCRK LF,LAFY OR,ORIN RR,ROCK OW,WOAK EM,EMBR MT,MONT PL,POWL CC,CIVC
  16,16TH 24,24TH GP,GLEN BP,BALB DC,DALY CM,COLM CV,CAST ED,DUBL NC,NCON WP,PITT SS,SSAN SB,SBRN SO,SFIA MB,MLBR WD,WDUB
  OA,OAKL WS,WARM PC,PCTR AN,ANTC`.split(/\s+/)

test(
  'a planner goes from BART’s workbook to a report for the board',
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

    const all = await writeTable(planner.folder, 'all.csv', ['code,stop', ...CODES])
    await planner.host.pick([all], () => planner.button('Use a look-up table…').click())
    await expect(dialog).toContainText('2 of 50 ids are unknown')
    await expect(dialog.getByRole('rowheader').first()).toHaveText('ML')
    await dialog.getByRole('button', { name: 'Save' }).click()
    await planner.closeSummary()

    const scenarios = new ScenarioActions(planner)
    await showTab(page, 'Scenarios')
    await scenarios.make('Dearer')
    await planner.button('Raise or lower all fares').click()
    await planner.enter('By', '10')
    await scenarios.addChange()
    await showTab(page, 'Impact')
    await planner.unfoldSettings()
    await planner.enter('Longest journey', '180')
    await page.getByRole('radio', { name: 'One ticket' }).check()
    await planner.button('Run').click()
    await expect(page.getByRole('region', { name: 'Totals' })).toContainText('+$130,752')

    const report = readHtml(await planner.export('html'))
    expect(report.findings).toContain(
      'a weekday’s revenue rises by $130,752 (6.6%), and trips fall by 12,999 (3.1%)',
    )
    expect(report.tables[0][0].slice(0, 3)).toEqual(['Today', '418,416', '$1,973,474'])
    expect(report.text).toContain('1,870 trips are left out')
  },
)
