import { expect, it } from 'vitest'
import { hasRoom, newLedger, poolWithin } from './heap'

function holding(...megabytes) {
  const ledger = newLedger()
  ledger.set(megabytes)
  return ledger
}

it('sizes a pool by what the other workers leave of the shared heap', () => {
  expect(poolWithin(holding(), 2)).toEqual({ size: 2, megabytes: 1792 })
  expect(poolWithin(holding(), 16)).toEqual({ size: 7, megabytes: 512 })
  expect(poolWithin(holding(900, 1000), 16)).toEqual({ size: 3, megabytes: 561 })
  expect(poolWithin(holding(3400), 16)).toEqual({ size: 1, megabytes: 512 })
})

it('has no room once the workers hold 3 GB between them', () => {
  expect(hasRoom(holding(1024, 1024, 1024))).toBe(true)
  expect(hasRoom(holding(1024, 1024, 1025))).toBe(false)
})
