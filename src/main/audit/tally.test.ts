import { expect, it } from 'vitest'
import type { PairFinding } from '../../core/analysis/audit/auditor'
import type { Finding } from '../../shared/audit'
import { PriceTally } from './fairness'
import { addPair, addSpeed, emptyScatter } from '../../core/analysis/audit/fairness'
import { Tally } from './tally'

const places = Array.from({ length: 101 }, (_, at) => ({
  key: `f:${at}`,
  id: `${at}`,
  name: `Stop ${at}`,
  lat: at / 1000,
  lon: 0,
}))

it('counts every finding, and lists the highest ranked and the first of each cause', () => {
  const tally = new Tally(places, 2, (origin) => origin + 1, 10)
  const culprits = new Map([
    ['split 0', { stop: places[0] }],
    ['overshoot 1', { stop: places[1] }],
  ])
  const streamed: Finding[] = []
  for (let origin = 0; origin < 100; origin++) {
    const pair = { destination: 100, fare: 300, time: 60 }
    const findings: PairFinding[] = [
      { ...pair, kind: 'split', instead: 200, cause: 0 },
      { ...pair, kind: 'overshoot', instead: 299, cause: 1 },
    ]
    tally.add({ origin, findings, culprits, prices: null }, (finding) => streamed.push(finding))
  }
  const { findings, unlisted, causes, avoidable } = tally.result()
  expect(streamed).toHaveLength(200)
  expect(causes).toMatchObject([
    { kind: 'split', pairs: 100, trips: 5050, atRisk: 5050, mostSaving: '1.00' },
    { kind: 'overshoot', pairs: 100, atRisk: 50.5 },
  ])
  expect(avoidable).toEqual({ pairs: 100, trips: 5050, atRisk: 5050 })
  const highest = Array.from({ length: 20 }, (_, rank) => 99 - rank)
  expect(findings.map(({ cause, origin }) => [cause, origin])).toEqual(
    [0, 1].flatMap((cause) => highest.map((origin) => [cause, origin])),
  )
  expect(unlisted).toBe(160)
})

it('fits a line to the fares of all origins, names its outlier, and prices a minute', () => {
  const tally = new PriceTally(places, 60, 2)
  for (const origin of [0, 1]) {
    const speed = { pairs: 0, extra: 0, seconds: 0, dearest: null }
    const prices = {
      pairs: 5,
      served: 5,
      isServed: new Uint8Array(),
      metres: emptyScatter(),
      time: emptyScatter(),
      speed,
    }
    for (const destination of [2, 3, 4, 5, 6]) {
      const fare = destination * 100 + (origin === 1 && destination === 4 ? 500 : 0)
      const pair = { origin, destination, fare, metres: destination * 1000, time: 600 }
      addPair(prices.metres, 'metres', tally.steps.metres, pair)
      addPair(prices.time, 'time', tally.steps.time, pair)
      if (origin === 0 && destination < 4)
        addSpeed(speed, destination, [{ time: 600 - destination * 60, fare: fare + 100 }, pair])
    }
    tally.add({ origin, findings: [], culprits: new Map(), prices })
  }
  const { metres, time, speed } = tally.result().fairness
  expect(metres.trend?.slope).toBeCloseTo(0.001, 9)
  expect(metres.trend?.base).toBeCloseTo(0.5, 9)
  expect(metres.dots.map(({ pairs }) => pairs)).toEqual([2, 2, 1, 2, 2, 1])
  expect(metres.above.map((dot) => metres.dots[dot])).toMatchObject([
    { origin: 1, destination: 4, fare: '9.00' },
  ])
  expect(time.trend).toBeNull()
  expect(speed.slice(0, 2)).toEqual([
    { pairs: 2, perMinute: 0.4, dearest: { destination: 2, extra: '1.00', seconds: 120 } },
    null,
  ])
})
