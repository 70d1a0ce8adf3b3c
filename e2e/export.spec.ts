import { readFileSync } from 'node:fs'
import {
  readCsv,
  readHtml,
  readJson,
  readPdf,
  readSvg,
  readWorkbook,
  secondsOf,
} from '../test/support/readers'
import { expectAccessible } from './support/axe'
import { cellsOf, importDistricts, MORNING, showTab } from './support/city'
import { queryPoints } from './support/commandLine'
import { expect, test } from './support/fixtures'
import { sampleProject } from './support/sample'

test(
  'a query goes out as pages, a workbook and a picture, and its title is kept',
  { tag: '@desktop' },
  async ({ planner, host }) => {
    const points = await queryPoints(sampleProject(), { from: 'orchard', to: 'university', ...MORNING })
    const title = () => planner.dialog('Export').getByRole('textbox', { name: 'Title' })
    await planner.openSample()
    await planner.points.last().click()
    await planner.waitForJourneys()
    await planner.journeys.nth(1).click()

    const page = readHtml(
      await planner.export('html', async () => {
        await title().fill('Across <the> bay')
        await planner.dialog('Export').getByRole('textbox', { name: 'Notes' }).fill('For the March meeting.')
        await planner.dialog('Export').getByRole('radio', { name: 'A4' }).click()
        await planner.enter('Most journeys of each point', '3')
        await expect(planner.dialog('Export')).toContainText('the first 15 of 25 journeys')
        await expectAccessible('export', planner.dialog('Export'))
      }),
    )
    expect(page.texts('h1')).toEqual(['Across <the> bay'])
    expect(page.tables[0].map((row) => row[2])).toEqual(points.map(({ cost }) => `$${cost}`))
    expect(page.marked.map(([number]) => number)).toEqual([`${points.length}`, '2'])

    const { Frontier } = await readWorkbook(await planner.export('xlsx'))
    expect(Frontier.map((row) => [secondsOf(row['Travel time']), row.Fare])).toEqual(
      points.map(({ time, cost }) => [time, Number(cost)]),
    )
    expect(readFileSync(await planner.export('png')).toString('latin1', 1, 4)).toBe('PNG')

    if (host === 'desktop') {
      const pages = await readPdf(await planner.export('pdf'))
      expect(pages.map(({ lines }) => /Page \d+ of \d+$/.exec(lines.at(-1))[0])).toEqual(
        pages.map((_, index) => `Page ${index + 1} of ${pages.length}`),
      )
      expect(pages[0].size[1] / pages[0].size[0]).toBeCloseTo(297 / 210, 2)
      expect(pages[0].lines).toContain('For the March meeting.')
      for (const { time, cost, count } of points)
        expect(pages[0].lines.join('\n')).toContain(`${time / 60} min $${cost} ${count}`)
    } else {
      // No dialog can open here, so the frame's `print` only notes how the page then looks.
      await planner.page.evaluate(() =>
        document.addEventListener(
          'load',
          ({ target }) => {
            const view = target.contentWindow
            if (view)
              view.print = () =>
                (target.dataset.printed = view.getComputedStyle(view.document.querySelector('h1')).fontSize)
          },
          true,
        ),
      )
      await planner.beginExport('pdf')
      await planner.button('Print').click()
      await expect(planner.page.locator('iframe')).toHaveAttribute('data-printed', '25px')
      await expect(planner.page.frameLocator('iframe').locator('h1')).toHaveText('Across <the> bay')
    }

    await planner.quitAndReopen()
    await planner.waitForJourneys()
    await planner.beginExport('csv')
    await expect(title()).toHaveValue('Across <the> bay')
  },
)

test('each tab exports what it shows', { tag: '@long' }, async ({ planner }) => {
  const { page } = planner
  await planner.openSample()

  await showTab(page, 'Compare')
  const { before, after, moved } = readJson(await planner.export('json'))
  expect([before.from.name, after.to.name, moved.verdict]).toEqual(['Orchard Gate', 'University', 'same'])

  await showTab(page, 'Reach')
  await importDistricts(planner)
  await expect(
    page.getByRole('cell', { name: 'campus' }).or(page.getByRole('rowheader', { name: 'campus' })),
  ).toBeVisible()
  const { features } = readJson(await planner.export('geojson'))
  expect(features.map(({ properties }) => [properties.id, properties.time_seconds !== null])).toEqual([
    ['orchards', true],
    ['campus', true],
    ['<b>airfield</b>', true],
    ['centre', true],
    ['island', false],
  ])
  const map = await planner.export('svg', () =>
    planner.dialog('Export').getByRole('radio', { name: 'Map' }).click(),
  )
  expect(readSvg(map).texts).toContain('Out of reach')

  await showTab(page, 'Access')
  for (const name of ['Origins', 'Destinations'])
    await page.getByRole('combobox', { name }).selectOption('districts')
  await expect(planner.button(/^Export$/)).toBeDisabled()
  await planner.button(/^Run/).click()
  const rows = readCsv(await planner.export('csv'))
  const shown = await cellsOf(page.getByRole('grid'))
  expect(rows.map((row) => [row.id, Number(row.jobs).toLocaleString('en-US')]).sort()).toEqual(
    shown.map((cells) => [cells[0], cells.at(-1)]).sort(),
  )
})
