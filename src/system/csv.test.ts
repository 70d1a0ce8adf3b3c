import { parse } from 'csv-parse/sync'
import { expect, test } from 'vitest'
import { csvCell } from './csv'

test.each([
  ['=2+2', "'=2+2"],
  [' @SUM(1)', "' @SUM(1)"],
  ['Mill;=2+2', "Mill;'=2+2"],
  ['Mill\t+2;-2', "Mill\t'+2;'-2"],
  ['Mill; "=2+2"', 'Mill;\' "=2+2"'],
  ['Mill\n=2+2', "Mill\n'=2+2"],
  ['Mill; Quay - East', 'Mill; Quay - East'],
  ['-2.5', '-2.5'],
])('%j is written as %j', (text, written) => {
  expect(parse(csvCell(text))).toEqual([[written]])
})
