import { findingsOf } from '../../core/fares/findings'
import type { FareRide } from '../../core/fares/model'
import type { Context } from './context'
import { placeOf, priceInWords } from './naming'

export function findingsInWords({ router: { network }, pricing }: Context, rides: FareRide[]): string[] {
  if (pricing.unit === 'boardings') return []
  return findingsOf(network, pricing.model, rides).map(({ kind, stop, saving, throughFare }) => {
    const { name } = placeOf(network, stop)
    const [saved, through] = [saving, throughFare].map((amount) => priceInWords(amount, pricing))
    return {
      'getting-off': `Getting off and on again at ${name} saves ${saved}: riding through costs ${through}.`,
      'two-tickets': `Buying a second ticket at ${name} saves ${saved}: one through ticket costs ${through}.`,
      'doubling-back': `Doubling back at ${name} saves ${saved}: the direct way costs ${through}.`,
      'could-split': `Getting off and on again at ${name} would save ${saved} of this journey's ${through}.`,
    }[kind]
  })
}
