// node range.js FEED PAIRS_JSON DATE: prints the milliseconds of a range query from 07:00 to 08:00 for each pair.
import { createReadStream, readFileSync } from 'node:fs'
import { createNetwork, JourneyFactory, loadGTFS, RangeQuery } from 'raptor-journey-planner'

const [path, pairsFile, day] = process.argv.slice(2)
const pairs = JSON.parse(readFileSync(pairsFile, 'utf8'))
const date = () => new Date(`${day}T12:00`)

// Its quickest set-up: a network of that one date, and no search into the days after.
const query = new RangeQuery(
  createNetwork(await loadGTFS(createReadStream(path)), date()),
  new JourneyFactory(),
  1,
)
const ask = (from, to) => query.plan(from, to, date(), 7 * 3600, 8 * 3600)

for (const [from, to] of pairs.slice(0, 20)) ask(to, from)
let answered = 0
const times = pairs.map(([from, to]) => {
  const started = performance.now()
  answered += Math.sign(ask(from, to).length)
  return performance.now() - started
})
console.log(JSON.stringify({ times, answered }))
