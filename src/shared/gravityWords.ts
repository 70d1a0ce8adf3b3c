import { columnInWords, whomInWords } from './columnWords'
import type { Gravity } from './ridership'

export function gravityInWords({ places, population, jobs, tripRate, halfDistance }: Gravity): string {
  return `An estimate by a gravity model, not a count: each place of ${places} makes ${tripRate} trips for each of ${whomInWords(population)}, and they go to the other places in proportion to their ${columnInWords(jobs)}, whose pull halves with every ${halfDistance} km in a straight line.`
}
