/** An amount of opportunities or people: whole where it is large, with a few decimals where it is small. */
export function formatAmount(amount: number, locale?: string): string {
  const size = Math.abs(amount)
  return amount.toLocaleString(locale, { maximumFractionDigits: size >= 100 ? 0 : size >= 1 ? 1 : 3 })
}

/** "+12", "−3", and no sign for zero. `write` is given the size. */
export function formatSigned(amount: number, write: (size: number) => string = formatAmount): string {
  return (amount > 0 ? '+' : amount < 0 ? '−' : '') + write(Math.abs(amount))
}

/** A fraction as a percentage, which reads as none or all only where it is so. */
export function formatShare(share: number, locale?: string): string {
  const percent = (value: number): string => value.toLocaleString(locale, { style: 'percent' })
  if (share > 0 && share < 0.005) return `<${percent(0.01)}`
  return share < 1 && share >= 0.995 ? `>${percent(0.99)}` : percent(share)
}

/** "Median", "90th percentile" */
export function percentileName(percentile: number): string {
  return percentile === 50 ? 'Median' : `${ordinal(percentile)} percentile`
}

export function ordinal(value: number): string {
  const isTeen = Math.floor(value / 10) % 10 === 1
  return `${value}${(!isTeen && ['th', 'st', 'nd', 'rd'][value % 10]) || 'th'}`
}
