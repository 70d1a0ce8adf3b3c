import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { CALENDAR_HEADER, lines, tripTables } from '../src/import/testing/feeds'
import { zipOf } from '../src/import/testing/zips'
import {
  farefront,
  fileWith,
  frontierOf,
  json,
  refusal,
  scratch,
  succeeds,
  TOWN,
  townProject,
  townZip,
} from './support/program'

const A_TO_C = ['--from', 'A', '--to', 'C']
const calendar = (from: string, to: string) => lines(CALENDAR_HEADER, `week,1,1,1,1,1,0,0,${from},${to}`)

describe('several feeds', () => {
  it('warns of two versions at import, and on their common dates until one is chosen', async () => {
    const project = await townProject()
    const newer = await townZip({ 'calendar.txt': calendar('20261201', '20271231') }, 'newer.zip')
    const warning = expect.stringContaining('"town" and "newer" look like two versions')
    expect(json('import', project, newer).notes).toEqual([warning])

    const ask = (...args: string[]) => json('query', project, '--from', 'town:A', '--to', 'town:C', ...args)
    const both = ask('--date', '2026-12-02')
    expect([frontierOf(both), both.warnings]).toEqual([['600 5.00 x2', '1800 2.00 x6'], [warning]])
    expect(ask('--date', '2026-06-03').warnings).toEqual([])

    const one = json(
      'query',
      project,
      '--from',
      'A',
      '--to',
      'Quay',
      '--date',
      '2026-12-02',
      '--feeds',
      'newer',
    )
    expect([one.from.key, frontierOf(one), one.warnings]).toEqual([
      'newer:A',
      ['600 5.00 x1', '1800 2.00 x3'],
      [],
    ])
  })

  const elsewhere = { 'stops.txt': TOWN['stops.txt'].replaceAll(',20.5', ',21.5') }

  it('warns of an idle feed above the findings of a report', { tags: 'long' }, async () => {
    const project = await townProject()
    const ended = { ...elsewhere, 'calendar.txt': calendar('20250101', '20251231') }
    succeeds('import', project, await townZip(ended, 'ended.zip'))
    const out = join(scratch(), 'report.html')
    const question = ['--from', 'town:A', '--to', 'town:C', '--date', '2026-06-03']
    expect(farefront('report', project, ...question, '--out', out).stderr).toContain('"ended" has no service')
    const [aboveFindings] = readFileSync(out, 'utf8').split('<p class="findings">')
    expect(aboveFindings).toMatch(/ended.* has no service on .*2025/)
  })

  it('warns at import of currencies that differ', async () => {
    const dollars = {
      ...elsewhere,
      'fare_attributes.txt': TOWN['fare_attributes.txt'].replaceAll('EUR', 'USD'),
    }
    const { notes } = json('import', await townProject(), await townZip(dollars, 'other.zip'))
    expect(notes).toEqual([expect.stringContaining('EUR (town) and USD (other)')])
  })

  it('tells stops with one id apart in a matrix', async () => {
    const feeds = fileWith(
      'both.zip',
      await zipOf({ 'a.zip': await zipOf(TOWN), 'b.zip': await zipOf({ ...TOWN, ...elsewhere }) }),
    )
    const out = join(scratch(), 'matrix.csv')
    succeeds('matrix', feeds, '--origins', 'stops', '--destinations', 'stops', '--workers', '1', '--out', out)
    expect(readFileSync(out, 'utf8').split(/\r?\n/)).toEqual(
      expect.arrayContaining(['a:A,a:C,600,5.00,1', 'b:A,b:C,600,5.00,1']),
    )
  })
})

describe('messages', () => {
  it('name the routes that no fare prices at import', async () => {
    const { imported } = json('import', join(scratch(), 'town.farefront'), await townZip())
    expect(imported[0].fares).toMatch(/\. No fare prices route Shuttle$/)
  })

  it('suggest a station once, and not its platform of the same name', async () => {
    const stops = lines(
      'stop_id,stop_name,stop_lat,stop_lon,location_type,parent_station',
      'A,Praça,10.5,20.5,,',
      'B,Mill,10.51,20.5,,',
      'C,Quay,10.54,20.5,,S',
      'S,Quay,10.54,20.5,1,',
    )
    expect(refusal('query', await townZip({ 'stops.txt': stops }), '--from', 'A', '--to', 'Quai')).toMatch(
      /matches are:\n {2}S {2}Quay\n$/,
    )
  })

  it('take a date from the calendar where no trip runs', async () => {
    const answer = json('query', await townZip(tripTables({ T: 'A 7:00' })), ...A_TO_C)
    expect(answer.settings.date).toBe('2026-01-01')
  })

  it('name a fare only by an id that reads as a name', async () => {
    const coded = (table: keyof typeof TOWN) => ({ [table]: TOWN[table].replace('bus,', 'OW_3_2016,') })
    const { points } = json(
      'query',
      await townZip({ ...coded('fare_attributes.txt'), ...coded('fare_rules.txt') }),
      ...A_TO_C,
    )
    expect(points.map((point) => point.journeys[0].legs[0].fare.reason)).toEqual([
      'Ticket for this ride (fare express)',
      'Ticket for this ride',
    ])
  })

  it('tell of options that have no effect', async () => {
    const free = await townZip({ 'fare_attributes.txt': undefined, 'fare_rules.txt': undefined })
    const { status, stderr } = farefront(
      'query',
      free,
      ...A_TO_C,
      '--missing-fare',
      '2',
      '--columns',
      'from,to',
    )
    expect(status).toBe(0)
    expect(stderr).toMatch(/--columns has no effect.*\n.*the missing fare has no effect/)
  })

  const ALL = ['--origins', 'stops', '--destinations', 'stops']
  it.each([
    [['query', ...A_TO_C, '--max-rides', '2.5'], '--max-rides: expected a whole number'],
    [['query', ...A_TO_C, '--max-access', '30000'], '--max-access: expected at most 20000'],
    [['query', ...A_TO_C, '--columns', 'from=0,to=2'], 'numbered from 1'],
    [['within', ...A_TO_C, '--time', '-5'], '--time: expected a number of minutes'],
    [['compare', ...A_TO_C, '--pairs', 'saved', '--against', 'Baseline'], 'either --pairs, or'],
    [['scenarios', '--scenario', 'Gone'], 'no scenario "Gone"'],
    [['matrix', ...ALL, '--out', 'matrix.xlsx'], 'writes CSV'],
  ])('refuse %j', async ([command, ...args], message) => {
    expect(refusal(command, await townZip(), ...args)).toContain(message)
  })

  it('name a mistyped command', () => {
    expect(refusal('qeury', 'town.zip', ...A_TO_C)).toContain(
      '"qeury" is neither a project file nor a command',
    )
  })

  it('refuse places as a source, and a feed as a new project', async () => {
    const places = fileWith('cells.csv', lines('id,lat,lon', 'a,10.5,20.5'))
    expect(refusal('query', places, ...A_TO_C)).toContain('cells.csv holds places, but no timetable')
    const mistyped = join(scratch(), 'twon.zip')
    expect(refusal('import', mistyped, places)).toContain('The project comes first')
    expect(existsSync(mistyped)).toBe(false)
  })
})
