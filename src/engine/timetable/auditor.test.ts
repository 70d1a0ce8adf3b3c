import { expect, it } from 'vitest'
import { OWN_FARES } from '../../core/fares/setup'
import { UNWATCHED } from '../../core/task'
import { fare, grid } from '../../core/testing/feeds'
import { NO_DROP_OFF } from '../../core/transit/feed'
import { networkOf } from '../../core/transit/network'
import { TimetableEngine } from '.'

const ASKED = { date: '2026-03-04', maxAccess: 0 }

/** One run. The prices are by pair of stops, and a pair that has none is estimated at the highest. */
function engineOf(prices: Record<string, string>, bars = [0, 0, 0, 0]) {
  const faresV1 = Object.entries(prices).map(([[from, to], price]) =>
    fare(price, { id: from + to, zonePairs: [[from, to]] }),
  )
  const feed = grid('A/A B/B C/C D/D \n bus 7:00 7:10 7:20 7:30', { faresV1 })
  feed.patterns[0].bars = bars
  return new TimetableEngine(networkOf([feed]), OWN_FARES)
}

function findingsFromBToC(...terms: Parameters<typeof engineOf>) {
  const solved = engineOf(...terms).solve({ ...ASKED, from: 'B', to: 'C' }, UNWATCHED)
  return solved.journey(solved.options[0].journeysOf().at(0n)).findings
}

it('shows an overshoot in the journey that an audit opens', () => {
  expect(findingsFromBToC({ BC: '3', BD: '2', AC: '2.50' })).toEqual([
    'A longer ticket to D, further on the same run, would cost 2.00 USD in place of 3.00 USD.',
  ])
  expect(findingsFromBToC({ BC: '3', BD: '2', AC: '2.50' }, [0, 0, 0, NO_DROP_OFF])).toEqual([
    'A longer ticket from A, earlier on the same run, would cost 2.50 USD in place of 3.00 USD.',
  ])
  expect(findingsFromBToC({ BC: '3', BD: '3', AC: '4' })).toEqual([])
  expect(findingsFromBToC({ BD: '2', AD: '5' })).toEqual([])
})

it('names a route on which two tickets cost less though no later run allows a split, but not by an estimate', () => {
  function audited(prices: Record<string, string>) {
    const auditor = engineOf(prices).auditor(ASKED, ['A', 'B', 'C', 'D'], false, UNWATCHED)
    const { findings, prices: pricesAt } = auditor.from(1, UNWATCHED)
    return {
      splits: findings.filter(({ kind }) => kind === 'split').length,
      routes: auditor.splittableRoutes(UNWATCHED).map(({ name }) => name),
      isServed: [...pricesAt({ metres: 100, time: 60 }).isServed],
    }
  }
  expect(audited({ BC: '1', CD: '1', BD: '5' })).toEqual({
    splits: 0,
    routes: ['bus'],
    isServed: [0, 0, 1, 1],
  })
  expect(audited({ BC: '1', CD: '1', AB: '5' }).routes).toEqual([])
})
