import { expect, it } from 'vitest'
import type { Audit, FareScatter } from './audit'
import { auditFormat, auditLimits, auditSentences, trendInWords, wrongSideNote } from './auditWords'

function auditWith(fares: string[], explained: number, more: object = {}) {
  const scatter = {
    dots: fares.map((fare) => ({ fare, pairs: 5 })),
    trend: { base: 1, slope: -0.0001, explained },
  } as FareScatter
  return {
    costUnit: 'money',
    currency: 'USD',
    timeUnit: 'seconds',
    settings: { maxAccess: 0 },
    places: Array.from({ length: 5 }, () => ({ lat: 0 })),
    pairs: { all: 18, served: 10 },
    fairness: { metres: scatter, time: scatter },
    ...more,
  } as unknown as Audit
}

it('says how many pairs a trend leaves out, and gives no slope that explains next to nothing', () => {
  const words = (fares: string[], explained: number) =>
    trendInWords(auditWith(fares, explained), 'metres', 'en')
  expect(words(['2.50'], 0)).toBe(
    'Every pair with a sure fare costs $2.50. This covers 5 of the 10 pairs: the others have an estimated fare.',
  )
  expect(words(['2.50', '2.50'], 0)).toBe('Every pair costs $2.50.')
  expect(words(['2.50', '5'], 0.002)).toBe(
    'Fares hardly follow the distance, which explains under 1% of the variance in fares.',
  )
  expect(words(['2.50', '5'], 0.4)).toContain('falls by $1.00 for each 10 km')
})

it('says which pairs an audit leaves out, and what period its revenue is for', () => {
  const audit = auditWith([], 0, {
    causes: [{ kind: 'split', stop: { name: 'Mill' }, pairs: 1, mostSaving: '1' }],
    kinds: { unpriced: { pairs: 0 } },
    avoidable: { pairs: 1, trips: 12, atRisk: 12 },
    ridership: { isEstimate: false },
  })
  expect(auditLimits(audit, 'en')[0]).toContain(
    '8 pairs with no journey in these hours, and 2 pairs whose ends need no ride',
  )
  expect(auditSentences(audit, 'en')[1]).toContain(
    '$12.00 of revenue would be lost over the whole period of the table',
  )
  expect(auditFormat(audit, 'en').risk({ kind: 'unpriced', atRisk: 3 })).toBe('$3.00 of revenue estimated')
})

it('explains outliers by the wrong platform only where stops of one name lie apart', () => {
  const noteOf = (lat: number, maxAccess: number) =>
    wrongSideNote(
      auditWith([], 0, {
        settings: { maxAccess },
        places: [0, lat].map((lat) => ({ name: 'Mill', lat, lon: 0 })),
      }),
    )
  expect(noteOf(0.0002, 0)).toContain('rides out and back')
  expect([noteOf(0, 0), noteOf(0.0002, 800)]).toEqual([undefined, undefined])
})
