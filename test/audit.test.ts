import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { flatDesign } from '../src/core/fares/design/design'
import { lines } from '../src/import/testing/feeds'
import type { Audit } from '../src/shared/audit'
import { fileWith, hasSharedFeeds, json, scratch, SHARED_FEEDS, succeeds } from './support/program'

const briefly = ({ findings }: Audit) =>
  findings.map(({ kind, from, to, fare, instead }) => `${kind} ${from} ${to} ${fare} ${instead}`)

describe.skipIf(!hasSharedFeeds)('farefront audit on public feeds', () => {
  it("finds BART's six splits, all at Bay Fair, with the revenue at risk", () => {
    const trips = fileWith(
      'trips.csv',
      lines('from,to,trips', 'FRMT,DUBL,10', 'FRMT,DUBL,2', 'EMBR,DUBL,500'),
    )
    const out = join(scratch(), 'all.csv')
    const audit: Audit = json(
      'audit',
      join(SHARED_FEEDS, 'bart.zip'),
      '--date=2018-06-13',
      '--ridership',
      trips,
      '--out',
      out,
    )
    const splits = audit.findings.filter(({ kind }) => kind === 'split')
    expect(splits.map(({ kind, from, to }) => `${kind} ${from} ${to}`).sort()).toEqual(
      ['DUBL FRMT', 'DUBL UCTY', 'FRMT DUBL', 'FRMT WDUB', 'UCTY DUBL', 'WDUB FRMT'].map(
        (pair) => `split ${pair}`,
      ),
    )
    expect(briefly(audit)[0]).toBe('split FRMT DUBL 5.45 5.00')
    expect(audit.causes).toMatchObject([
      { kind: 'split', stop: { id: 'BAYF' }, pairs: 6, trips: 12, atRisk: 5.4 },
      { kind: 'overshoot', stop: { id: 'COLM' }, pairs: 22, mostSaving: '0.05' },
    ])
    const rows = readFileSync(out, 'utf8').trim().split('\r\n')
    expect(rows).toHaveLength(29)
    expect(rows).toContainEqual(
      expect.stringMatching(/^split,BAYF,Bay Fair,FRMT,Fremont,DUBL,.*,5\.45,5\.00,\d+,12,5\.4$/),
    )
  })

  it("finds HART's airport shuttle under free transfers, and a comparison names it", { tags: 'long' }, () => {
    const design = {
      ...flatDesign('USD', '2.00'),
      byRoute: [{ route: 'hart:SKY', price: { kind: 'flat', amount: '0' } }],
      transfer: { discount: { kind: 'free' }, minutes: 90, maxTransfers: null },
    }
    const changes = [{ kind: 'fares', design }]
    const free = fileWith(
      'free.json',
      JSON.stringify({ format: 'farefront-scenario', version: 1, name: 'Free', changes }),
    )
    const hart = [join(SHARED_FEEDS, 'hart.zip'), '--date=2018-07-11']
    const places = fileWith('places.csv', lines('id', '8012', '8013', '4340', '4284'))
    const audit: Audit = json('audit', ...hart, '--scenario', free, '--places', places)
    expect(briefly(audit)).toEqual(['feeder 8012 4340 2.00 0.00', 'feeder 8012 4284 2.00 0.00'])
    expect(audit.causes).toMatchObject([{ route: { id: 'SKY' } }])

    // With walks, 4340 reaches the shuttle, and a journey as quick rides that twice before its bus.
    const ends = fileWith('ends.csv', lines('id,lat,lon', 'a,27.96303,-82.53587', 'b,27.932,-82.324879'))
    expect(briefly(json('audit', ...hart, '--scenario', free, '--places', ends))).toEqual([
      'feeder a b 2.00 0.00',
    ])

    const out = join(scratch(), 'report.html')
    succeeds('report', ...hart, '--from=8012', '--to=4284', '--max-access=0', '--against', free, '--out', out)
    const page = readFileSync(out, 'utf8')
    expect(page).toContain('Free adds 1 finding to the fare audit. Feeder ride on route SKY')
    expect(page).toContain('A journey for 0.00 USD has a feeder.')
  })
})
