import type { Cell } from '../table/cell'
import { PagedColumn } from '../table/columns'
import { type Exact, MAX_DIGITS, shifted } from '../table/exact'
import { parseNumber } from '../table/values'

/** A cell that must hold a number of zero or more. `wanted` completes "is not", and `bare` is as in `Cell.exact`. */
export function amountIn(cell: Cell, wanted: string, bare?: (text: string) => string): Exact {
  const amount = cell.exact(bare)
  if (amount === null) {
    if (parseNumber(cell.text()) !== null) cell.refuse(`has more than ${MAX_DIGITS} digits`)
    refuseValue(cell, wanted)
  }
  if (amount.units < 0) cell.refuse('is negative')
  return amount
}

export function refuseValue(cell: Cell, wanted: string): never {
  cell.refuse(/^[-−]\d+:\d\d/.test(cell.text()) ? 'is negative' : `is not ${wanted}`)
}

/** Exact numbers, each kept with its own decimals until the most that any needs is known. */
export class AmountColumn {
  decimals = 0
  private readonly units = new PagedColumn(Float64Array)
  private readonly places = new PagedColumn(Int32Array)
  /** Sparse: the rows whose units are no safe integer. */
  private readonly wide: (bigint | undefined)[] = []

  set(row: number, { units, decimals }: Exact): void {
    this.units.set(row, Number(units))
    if (typeof units === 'bigint') this.wide[row] = units
    if (decimals > 0) this.places.set(row, decimals)
    if (decimals > this.decimals) this.decimals = decimals
  }

  /** In units of 10^-`decimals`. A value past the safe integers is not exact. */
  toDoubles(count: number, decimals: number): Float64Array {
    const values = new Float64Array(count)
    for (let row = 0; row < count; row++)
      values[row] = shifted(this.units.get(row), decimals - this.places.get(row))
    return values
  }

  /** In units of 10^-`this.decimals`, exact at any size. */
  toDigits(count: number): string[] {
    return Array.from({ length: count }, (_, row) => {
      const units = this.wide[row] ?? this.units.get(row)
      return units === 0 ? '0' : String(units) + '0'.repeat(this.decimals - this.places.get(row))
    })
  }
}
