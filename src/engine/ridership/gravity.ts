import { InputError } from '../../core/errors'
import { type Coordinate, haversine } from '../../core/geo'
import type { Task } from '../../core/task'
import type { PlaceTable } from '../../core/analysis/place-table'
import { gravityInWords } from '../../shared/gravityWords'
import type { Gravity, Ridership } from '../../shared/ridership'
import { findNamed } from '../../shared/ridershipChoices'
import type { Workspace } from '../workspace'
import { scopeOfPlaces } from './ends'

/** The model gives every pair some trips, and none is dropped for being small. */
const MOST_PAIRS = 10e6

export type GravityInUse = Omit<Gravity, 'places'> & { places: string | PlaceTable }

/** Shares each place's trips among all other places, by their jobs and their distance. */
export function estimateRidership(workspace: Workspace, terms: GravityInUse, task: Task): Ridership {
  const { opportunities, warnings = [] } = workspace.placeSet(terms.places)
  const scope = scopeOfPlaces(workspace, terms.places)
  const places = scope.set ?? ''
  const ends = scope.all()
  const names = opportunities.map(({ name }) => name)
  const [population, jobs] = [terms.population, terms.jobs].map((wanted) => {
    const column = opportunities[findNamed(names, wanted)]
    const others =
      names.length > 0 ? `It has ${names.map((name) => `"${name}"`).join(', ')}.` : 'It has none.'
    if (!column) throw new InputError(`${places} has no number column named "${wanted}". ${others}`)
    const negative = column.values.findIndex((value) => value < 0)
    if (negative >= 0) throw new InputError(`In ${places}, "${wanted}" is negative at ${ends[negative].id}.`)
    if (!column.values.some(Boolean)) throw new InputError(`In ${places}, "${wanted}" is 0 everywhere.`)
    return column
  })
  const positions = ends.map(({ id, lat, lon }): Coordinate => {
    if (lat === null || lon === null) throw new InputError(`In ${places}, ${id} has no position.`)
    return { lat, lon }
  })
  const [homes, workplaces] = [population, jobs].map(({ values }) =>
    [...values.keys()].filter((at) => values[at] > 0),
  )
  const most = homes.length * workplaces.length
  if (most > MOST_PAIRS) {
    throw new InputError(
      `An estimate for ${places} would have ${most.toLocaleString('en')} pairs, and ${MOST_PAIRS.toLocaleString('en')} is the most. Use fewer, larger zones.`,
    )
  }

  const [from, to, trips] = [new Int32Array(most), new Int32Array(most), new Float64Array(most)]
  const leftOut: Ridership['leftOut'] = []
  let count = 0
  let total = 0
  for (const [done, home] of homes.entries()) {
    task.progress('Estimating trips', done / homes.length)
    const made = terms.tripRate * population.values[home]
    total += made
    const others = workplaces.filter((place) => ends[place].key !== ends[home].key)
    const { name } = ends[home]
    if (others.length === 0)
      leftOut.push({ reason: 'same-place', line: 0, from: name, to: name, trips: made })
    const kilometres = others.map((place) => haversine(positions[home], positions[place]) / 1000)
    // Counting from the nearest job leaves the shares as they are, and keeps the pulls from all rounding to 0.
    const nearest = kilometres.reduce((least, each) => Math.min(least, each), Infinity)
    const pulls = others.map(
      (place, at) => jobs.values[place] * 2 ** ((nearest - kilometres[at]) / terms.halfDistance),
    )
    const pull = pulls.reduce((sum, each) => sum + each, 0)
    for (let at = 0; at < others.length; at++) {
      from[count] = home
      to[count] = others[at]
      trips[count] = (made * pulls[at]) / pull
      if (trips[count] > 0) count++
    }
  }
  const description = gravityInWords({ ...terms, places, population: population.name, jobs: jobs.name })
  return {
    basis: { name: 'Estimate', isEstimate: true, description, file: null, trips: total },
    ends,
    rows: {
      from: from.slice(0, count),
      to: to.slice(0, count),
      trips: trips.slice(0, count),
      lines: new Int32Array(count),
      group: null,
      riderCategory: null,
      medium: null,
      departure: null,
      journeysAWeek: null,
    },
    leftOut,
    warnings: ['The trips are an estimate from a gravity model, and were not counted.', ...warnings],
  }
}
