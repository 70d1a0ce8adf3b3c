import { describe, expect, it } from 'vitest'
import { isoDay } from '../../core/days'
import { OWN_FARES } from '../../core/fares/setup'
import { UNWATCHED } from '../../core/task'
import { DATE, fare, grid } from '../../core/testing/feeds'
import { networkOf } from '../../core/transit/network'
import { TimetableEngine } from '.'

function survey(feed, percentile?) {
  const surveyor = new TimetableEngine(networkOf([feed]), OWN_FARES).surveyor(
    {
      settings: { date: isoDay(DATE), window: 0 },
      destinations: ['B', 'C'],
      percentile,
      findsEstimates: true,
    },
    UNWATCHED,
  )
  const rows = surveyor
    .from('A', UNWATCHED)
    .map((points) => points.map(({ cost, estimated }) => (estimated ? `~${cost}` : cost)))
  return { rows, warnings: surveyor.analysis.warnings }
}

describe('estimates', () => {
  it.each([undefined, 50])(
    'finds a gap between zones on a run that is priced as a whole (percentile %s)',
    (percentile) => {
      const feed = grid('A/1 B/2 C/3\nr 7:00 7:10 7:20', {
        faresV1: [fare('3.00', { zonePairs: [['1', '3']] })],
      })
      expect(survey(feed, percentile)).toEqual({
        rows: [['~3.00'], ['3.00']],
        warnings: [expect.stringContaining('No fare rule prices some rides on route r')],
      })
    },
  )

  it('does not mark a point that a priced journey reaches too', () => {
    const feed = grid('A B C\nr 7:00 7:10 -\nfree 7:00 7:10 7:20', {
      faresV1: [fare('2.00', { routes: [0] })],
    })
    expect(survey(feed).rows).toEqual([['2.00'], ['~2.00']])
  })

  it('asks no price for a ride that cannot be taken', () => {
    const zonePairs = [
      ['1', '2'],
      ['1', '3'],
    ]
    const feed = grid('A/1 B/2 C/3\nr 7:00 7:10 7:20', { faresV1: [fare('3.00', { zonePairs })] })
    expect(survey(feed).warnings).toHaveLength(1)
    feed.patterns[0].bars[1] = 1
    expect(survey(feed)).toEqual({ rows: [['3.00'], ['3.00']], warnings: [] })
  })
})
