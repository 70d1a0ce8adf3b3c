import { expect, it } from 'vitest'
import { formatRoutes, unitFormat } from './formatUnits'

const format = (units = {}, locale = 'en-US') =>
  unitFormat(
    { timeUnit: 'seconds', costUnit: 'money', currency: 'USD', objective: 'fastest', ...units },
    locale,
  )

const fast = { time: 1200, cost: '4.00' }
const slow = { time: 1920, cost: '2.00' }

it('gives the price of speed', () => {
  expect(format().priceOfSpeed(fast, slow).sentence).toBe('12 min faster for $2.00 more: $10.00 an hour')
  expect(format({ objective: 'earliest' }).priceOfSpeed(fast, slow).trade).toBe(
    '12 min earlier for $2.00 more',
  )
})

it('hides the error of binary fractions', () => {
  const price = format().priceOfSpeed({ time: 0, cost: '0.3' }, { time: 60, cost: '0.1' })
  expect(price.sentence).toBe('1 min faster for $0.20 more: $12.00 an hour')
})

it('counts boardings where there are no fares', () => {
  const boardings = format({ costUnit: 'boardings', currency: null })
  expect([boardings.costTitle, boardings.cost('1')]).toEqual(['Boardings', '1 boarding'])
  expect(boardings.priceOfSpeed(fast, slow).sentence).toBe('12 min faster for 2 more boardings')
})

it('leaves plain units plain', () => {
  const plain = format({ timeUnit: 'plain', costUnit: 'plain', currency: null, objective: 'earliest' })
  expect([plain.pointTime(90.5), plain.clock(3), plain.cost('0.25')]).toEqual(['90.5', '3', '0.25'])
  expect(plain.priceOfSpeed(fast, slow).sentence).toBe('720 earlier for 2 more')
})

it('writes money in the locale, whatever the currency code', () => {
  expect(format({ currency: 'BRL' }, 'pt-BR').cost('8.37')).toBe('R$\u00a08,37')
  expect(format({ currency: 'JPY' }).cost('210')).toBe('¥210')
  expect(format({ currency: 'dollars' }).cost('2')).toBe('2.00')
  expect([2, 2.5].map(format().costTick)).toEqual(['$2', '$2.50'])
})

it('names an option by its routes', () => {
  expect(formatRoutes([{ name: '5' }, { name: 'M' }])).toBe('5 › M')
  expect(formatRoutes([{ name: '5' }, { name: '5', staysSeated: true }, { name: '5' }])).toBe('5 › 5')
  expect(formatRoutes([{ name: '5' }, { name: '9', staysSeated: true }])).toBe('5 on as 9')
  expect(formatRoutes([])).toBe('Walk')
})
