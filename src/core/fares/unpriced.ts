import type { Charge } from './model'

export function unpriced(missingFare: number): Charge {
  return { amount: missingFare, reason: 'No fare rule prices this ride, so it is estimated', estimated: true }
}
