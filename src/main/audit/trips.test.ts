import { expect, it } from 'vitest'
import type { Ridership } from '../../shared/ridership'
import { gapsInWords } from './gaps'
import { pairTripsOf } from './trips'

it('warns of the trips on pairs that the audited hours do not serve', () => {
  const rows = { from: [0, 0, 0, 1], to: [1, 2, 2, 2], trips: [7, 30, 10, 99] }
  const trips = pairTripsOf({ rows, basis: {}, warnings: [] } as unknown as Ridership, [0, 1, 2], 3)
  expect(gapsInWords([], trips.unserved(0, Uint8Array.of(0, 1, 0)))).toEqual([
    expect.stringMatching(/^40 trips are on pairs that have no ride in these hours/),
  ])
  expect(gapsInWords([], trips.unserved(0, Uint8Array.of(0, 1, 1)))).toEqual([])
})
