import type { EdgeTable } from '../../core/graph/edge-table'
import type { Cell } from '../table/cell'
import { currencyOf } from '../table/units'
import { AmountColumn, amountIn } from './amounts'

export type Costs = Pick<EdgeTable, 'cost' | 'costDecimals' | 'hasCosts' | 'currency'>

const CURRENCY = '[A-Z]{0,2}\\p{Sc}|[A-Z]{3}'
const BEFORE = new RegExp(`^(-?)(${CURRENCY})`, 'u')
const AFTER = new RegExp(`()(${CURRENCY})$`, 'u')

export function unitCosts(count: number): Costs {
  return { cost: new Float64Array(count).fill(1), costDecimals: 0, hasCosts: false, currency: null }
}

/** The costs of a table, which must all be in one currency. */
export class CostColumn {
  private readonly amounts = new AmountColumn()
  private currency: string | null
  /** The last sign seen that several currencies share, such as `$`. */
  private sign: string | null = null

  /** `unit` is from the header, and `currencies` is a column of codes, which may be absent. */
  constructor(
    private readonly cell: Cell,
    unit: string,
    private readonly currencies: Cell,
  ) {
    this.currency = currencyOf(unit)
  }

  read(edge: number): void {
    this.amounts.set(edge, amountIn(this.cell, 'a number', this.withoutCurrency))
    if (!this.currencies.isBlank() && this.currencies.text() !== this.currency) {
      this.noteCurrency(this.currencies.text(), this.currencies)
    }
  }

  finish(count: number): Costs {
    const { amounts, currency } = this
    const doubles = amounts.toDoubles(count, amounts.decimals)
    const cost = doubles.every(Number.isSafeInteger) ? doubles : amounts.toDigits(count)
    return { cost, costDecimals: amounts.decimals, hasCosts: true, currency }
  }

  private readonly withoutCurrency = (text: string): string => {
    if (/^free$/i.test(text)) return '0'
    const found = BEFORE.exec(text) ?? AFTER.exec(text)
    if (!found || (currencyOf(found[2]) === null && !/\p{Sc}/u.test(found[2]))) return text
    this.noteCurrency(found[2], this.cell)
    return found[1] + text.replace(found[0], '').trim()
  }

  private noteCurrency(written: string, cell: Cell): void {
    const code = currencyOf(written)
    const other = code
      ? (this.currency ?? this.signOtherThan(code))
      : (this.sign ?? this.codeOtherThan(written))
    if (other !== null && other !== (code ?? written)) {
      cell.refuse(`is in ${code ?? written}, but other costs are in ${other}. Give all in one currency`)
    }
    if (code) this.currency = code
    else this.sign = written
  }

  private signOtherThan(code: string): string | null {
    return this.sign !== null && !mayStandFor(this.sign, code) ? this.sign : null
  }

  private codeOtherThan(sign: string): string | null {
    return this.currency !== null && !mayStandFor(sign, this.currency) ? this.currency : null
  }
}

/** `$` may stand for USD or CAD, but not for EUR. */
function mayStandFor(sign: string, currency: string): boolean {
  const format = new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay: 'narrowSymbol' })
  return format.format(0).includes(sign.slice(-1))
}
