import { InvalidArgumentError, Option } from 'commander'
import { InputError } from '../core/errors'
import type { PriceOffer } from '../shared/api/scenario'
import { BASELINE } from '../shared/baseline'
import { estimateInWords, priceChange, usualFareInWords } from '../shared/describeChange'
import { amount } from '../shared/fares'
import { tell } from './output'
import type { CommandRun } from './run'

const USUAL = 'usual'
const MOST_NAMED = 20

export function priceOption(): Option {
  return new Option(
    '--price-unpriced <usual|amount>',
    'store on the Baseline a price for the routes that have none: the usual fare of their mode, or an amount',
  ).argParser((text) => {
    if (text === USUAL || amount.safeParse(text).success) return text
    throw new InvalidArgumentError(`Give "${USUAL}", or an amount such as 2.50.`)
  })
}

/** Names the routes of the open project that have no price, and with `price` gives them one. */
export async function offerPrices(run: CommandRun, price: string | undefined): Promise<void> {
  const { project } = run.session
  const hasFeed = project.sources().some(({ summary }) => summary.kind === 'gtfs')
  // The files are stored by now, so fares that cannot be used fail only a command that asked for a price.
  const unusable = (error: unknown): PriceOffer[] => {
    if (price !== undefined || !(error instanceof InputError)) throw error
    run.warn([error.message])
    return []
  }
  const offers = hasFeed ? await run.call('fares.offers', {}).catch(unusable) : []
  const given = price === USUAL ? undefined : price
  if (price !== undefined && offers.length === 0)
    run.warn(['--price-unpriced has no effect: no route lacks a price, or there are no fares to add one to.'])
  else if (price !== undefined) {
    const changes = [...project.scenarios()[0].changes, ...offers.map((offer) => priceChange(offer, given))]
    await run.call('scenario.save', { scenario: { name: BASELINE, changes }, replaces: BASELINE })
  }
  for (const offer of offers) {
    const names = offer.routes.map(({ name }) => name)
    const rest = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : ''
    const routes = `${names.length === 1 ? 'route' : 'routes'} ${names.slice(0, MOST_NAMED).join(', ')}${rest}`
    tell(
      price === undefined
        ? `No fare prices ${routes}, so rides there are estimated at ${estimateInWords(offer, 'en')}. ${usualFareInWords(offer, 'en')} To store that on the Baseline, import with --price-unpriced ${USUAL}.`
        : `Stored on the Baseline: ${given ?? offer.amount} a ride on ${routes}.`,
    )
  }
}
