// node range.js FEED PAIRS_JSON DATE: asks a range query from 07:00 to 08:00 for each pair. Prints the milliseconds of
// each, and whether it found a journey within Farefront's default limits that walks at neither end.
import { createReadStream, readFileSync } from 'node:fs'
import { createNetwork, JourneyFactory, loadGTFS, RangeQuery } from 'raptor-journey-planner'

const HOUR = 3600
const [path, pairsFile, day] = process.argv.slice(2)
const pairs = JSON.parse(readFileSync(pairsFile, 'utf8'))
const date = () => new Date(`${day}T12:00`)

// Its quickest set-up: a network of that one date, and no search into the days after.
const query = new RangeQuery(
  createNetwork(await loadGTFS(createReadStream(path)), date()),
  new JourneyFactory(),
  1,
)

const isRide = (leg) => 'trip' in leg
const isWithinLimits = ({ legs, departureTime, arrivalTime }) =>
  departureTime <= 8 * HOUR &&
  arrivalTime - departureTime <= 2 * HOUR &&
  legs.filter(isRide).length <= 4 &&
  isRide(legs[0]) &&
  isRide(legs.at(-1))

const results = pairs.map(([from, to]) => {
  const started = performance.now()
  const journeys = query.plan(from, to, date(), 7 * HOUR, 8 * HOUR)
  return { ms: performance.now() - started, answered: journeys.some(isWithinLimits) }
})
console.log(JSON.stringify(results))
