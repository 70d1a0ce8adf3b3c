import { cached } from '../../core/arrays'
import type { Task } from '../../core/task'
import type { Board } from '../../core/transit/sweep/board'
import type { Analysis, PlaceSet } from '../../shared/analysis'
import type { Place } from '../../shared/answer'
import { compareDecimals } from '../../shared/budget'
import type { Surveyor, SurveyQuestion } from '../../engine/engine'
import type { ParquetMatrix } from '../../report/matrix-parquet'
import { csvCell, LINE_END } from '../../system/csv'
import { countOf } from '../../shared/words'
import { shared } from '../../system/sharing'
import { workspace } from './loaded'

export type SurveyPlan = Omit<SurveyQuestion, 'destinations'> & { destinations: PlaceSet }

let current: { surveyor: Surveyor; destinations: PlaceSet; ids: string[] } | undefined

function survey(): NonNullable<typeof current> {
  if (!current) throw new Error('No survey has begun.')
  return current
}

/** What each worker of a pool does: it begins a survey, then takes origins one by one. */
export const surveyOperations = {
  /** The first worker makes the board, and the others are given it. */
  beginSurvey(plan: SurveyPlan, task: Task): { analysis: Analysis; board: Board | null } {
    const engine = workspace().engine(plan.settings)
    const { places } = plan.destinations
    const board = plan.board ?? shared(engine.surveyor({ ...plan, destinations: [] }, task).board)
    const surveyor = engine.surveyor({ ...plan, board, destinations: places.map((place) => place.key) }, task)
    current = {
      surveyor,
      destinations: plan.destinations,
      ids: places.map((place) => csvCell(place.id ?? place.key)),
    }
    return { analysis: surveyor.analysis, board: plan.board ? null : board }
  },

  /** With the origin's `index`, places are written by index, not by id. */
  matrixRows(
    { origin, markEstimates, index }: { origin: Place; markEstimates?: boolean; index?: number },
    task: Task,
  ): { text: string; rows: number; estimates: number } {
    const { surveyor, ids } = survey()
    const from = index ?? csvCell(origin.id ?? origin.key)
    let [text, rows, estimates] = ['', 0, 0]
    surveyor.from(origin.key, task).forEach((points, destination) => {
      const pair = `${from},${index === undefined ? ids[destination] : destination}`
      for (const { percentile, time, cost, count, exact, estimated } of points) {
        const mark = markEstimates ? (estimated ? ',1' : ',0') : ''
        text += `${pair},${percentile === undefined ? '' : `${percentile},`}${time},${cost},${count === null ? '' : countOf({ count, exact })}${mark}${LINE_END}`
        rows++
        if (estimated) estimates++
      }
    })
    return { text, rows, estimates }
  },

  async writeParquet(matrix: ParquetMatrix, task: Task): Promise<string[]> {
    return (await import('../../report/matrix-parquet')).writeParquetMatrix(matrix, task)
  },

  /** How much of each opportunity lies within the budget, and last how many places. `time` is in the unit of points. */
  reached({ origin, time, cost }: { origin: Place; time: number; cost?: string }, task: Task): number[] {
    const { surveyor, destinations } = survey()
    const affordable = new Map<string, boolean>()
    const isAffordable = (price: string): boolean =>
      cost === undefined || cached(affordable, price, () => compareDecimals(price, cost) <= 0)
    const within = surveyor
      .from(origin.key, task)
      .flatMap((points, place) =>
        points.some((point) => Math.abs(point.time - surveyor.timeZero) <= time && isAffordable(point.cost))
          ? [place]
          : [],
      )
    return [
      ...destinations.opportunities.map(({ values }) =>
        within.reduce((sum, place) => sum + values[place], 0),
      ),
      within.length,
    ]
  },
}
