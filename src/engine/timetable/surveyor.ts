import { Survey } from '../../core/analysis/survey'
import { cached } from '../../core/arrays'
import { fromUnits } from '../../core/decimal'
import type { Task } from '../../core/task'
import type { Place } from '../../core/transit/walking'
import type { Surveyor, SurveyQuestion } from '../engine'
import { cautionsOf } from './cautions'
import type { Context } from './context'
import { blanketWarnings } from './warnings'

export function surveyorOf(
  context: Context,
  { percentile, destinations, schedule: shared }: Omit<SurveyQuestion, 'settings'>,
  find: (text: string, role: string) => Place,
  task: Task,
): Surveyor {
  const { router, pricing, settings, analysis } = context
  if (shared) router.schedules.keep(shared)
  const schedule = router.schedule(settings, percentile !== undefined, task)
  const survey = new Survey(
    router,
    pricing.model,
    settings,
    destinations.map((text) => find(text, 'destination')),
  )
  const costs = new Map<number, string>()
  const costOf = (fare: number): string => cached(costs, fare, () => fromUnits(fare, pricing.decimals))
  return {
    analysis: {
      ...analysis,
      warnings: [
        ...analysis.warnings,
        ...blanketWarnings(context, schedule.timetable),
        ...cautionsOf(context, schedule.timetable),
      ],
    },
    timeZero: settings.objective === 'earliest' && percentile === undefined ? settings.depart : 0,
    schedule,
    from(text, task) {
      const origin = find(text, 'origin')
      const frontiers: { time: number; fare: number; count?: bigint }[][] =
        percentile === undefined ? survey.frontiers(origin, task) : survey.typical(origin, percentile, task)
      return frontiers.map((points) =>
        points.map(({ time, fare, count }) => ({
          time,
          cost: costOf(fare),
          count: count?.toString() ?? null,
          exact: true,
        })),
      )
    },
  }
}
