import type { Task } from '../../core/task'
import { columnsOf, propertiesOf, yesOrNo } from '../cells'
import { lonLatOf } from '../figures/frame'
import type { Feature } from '../model'
import type { Journeys } from './journeys'
import { LEG_COLUMNS, legRows, listedOf, pointCells, pointColumns } from './journey-tables'

/** A line for each leg. An automatic layout is nowhere on earth, so its legs have none. */
export function* legFeatures(journeys: Journeys, task: Task): Generator<Feature> {
  const { answer, solution } = journeys
  const columns = columnsOf(...pointColumns(answer))
  for (const listed of journeys.list(task)) {
    const { point, journey, path, chosen } = listed
    const trace = solution.trace(path)
    const ofJourney = {
      ...propertiesOf(columns, pointCells(answer, point)),
      listed: listedOf(answer.points[point], journeys.listedOf(point)),
      chosen: yesOrNo(chosen),
    }
    for (const [index, row] of legRows(listed, answer).entries()) {
      const [leg, { line }] = [journey.legs[index], trace.legs[index]]
      const isOnEarth = line.length > 1 && lonLatOf(leg.from) && lonLatOf(leg.to)
      yield {
        geometry: isOnEarth ? { type: 'LineString', coordinates: line } : null,
        properties: {
          ...ofJourney,
          ...propertiesOf(LEG_COLUMNS, row),
          color: leg.kind === 'ride' ? leg.route.color : null,
        },
      }
    }
  }
}
