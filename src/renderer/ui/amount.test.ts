import { expect, test } from 'vitest'
import { parseAmount } from './amount'

test.each([
  ['2,50', 'en', '2.50'],
  ['0,125', 'en', '0.125'],
  ['1.250', 'en', '1.250'],
  ['40,000', 'en', null],
  ['40.000', 'pt-BR', null],
  ['40000', 'pt-BR', '40000'],
])('%s in %s is %s', (text, locale, amount) => expect(parseAmount(text, locale)).toBe(amount))
