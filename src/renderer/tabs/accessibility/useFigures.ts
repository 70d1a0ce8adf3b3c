import { computed, type ComputedRef } from 'vue'
import { columnInWords, columnTitle } from '../../../shared/columnWords'
import { changesOf, weightsOf } from '../../../shared/accessibility'
import type { PlaceSet } from '../../../shared/analysis'
import type { Shortfall } from '../../../shared/answer'
import { formatAmount, formatSigned } from '../../../charts/figures'
import { accessibilityColoring, travelFormat, type Coloring } from '../../../charts/placeMaps'
import { faresCompare } from '../../../shared/reach'
import { otherWarnings, shortfallsOf } from '../../../shared/shortfalls'
import type { Column } from '../../parts/places/rows'
import { describeTiming, scenarioOf } from '../../parts/places/settings'
import { usePreferences } from '../../state/preferences'
import { useAccessibility, type AccessResult } from './store'

/** What the tab shows of a result, for the chosen opportunity and weight. */
export interface Figures {
  set: PlaceSet
  file: string | null
  scenarios: string[]
  /** For each scenario, what each origin reaches of `total`. */
  sides: number[][]
  total: number
  weights: number[]
  coloring: Coloring
  columns: Column[]
  note: string
  timing: string
  warnings: string[]
  shortfalls: Shortfall[]
}

export function useFigures(): ComputedRef<Figures | null> {
  const access = useAccessibility()
  const preferences = usePreferences()
  return computed(() => {
    const { shown, opportunity, weight } = access
    if (!shown || opportunity === null) return null
    const { questions, origins, results } = shown
    const index = results[0].reached.findIndex(({ name }) => name === opportunity)
    const sides = results.map(({ reached }) => reached[index].values)
    const scenarios = questions.map(scenarioOf)
    const weights = weightsOf(origins, weight)
    const reached =
      sides.length > 1
        ? [
            ...sides.map((values, side) => column(scenarios[side], values)),
            column('Change', changesOf(sides[0], sides[1]), formatSigned),
          ]
        : [column('Reached', sides[0])]
    return {
      set: origins,
      file: questions[0].origins,
      scenarios,
      sides,
      total: results[0].reached[index].total,
      weights,
      coloring: accessibilityColoring(
        columnInWords(opportunity),
        sides,
        preferences.palette.isDark ? 'dark' : 'light',
      ),
      columns: weight === null ? reached : [column(columnTitle(weight), weights), ...reached],
      note: sides.length > 1 ? `From ${scenarios[0]} to ${scenarios[1]}` : describeBudget(shown),
      timing: describeTiming(results[0].settings, questions[0].percentile),
      warnings: [...unitWarnings(shown), ...otherWarnings(results)],
      shortfalls: shortfallsOf(results),
    }
  })
}

function column(title: string, values: number[], write: (value: number) => string = formatAmount): Column {
  return { title, value: (place) => values[place], text: (place) => write(values[place]) }
}

function describeBudget({ questions: [{ maxTime, maxFare }], results: [result] }: AccessResult): string {
  const format = travelFormat(result)
  const time = format.duration(result.timeUnit === 'seconds' ? maxTime * 60 : maxTime)
  return maxFare === undefined ? `Within ${time}` : `Within ${time}, for at most ${format.cost(maxFare)}`
}

function unitWarnings({ questions, results }: AccessResult): string[] {
  const { maxFare } = questions[0]
  if (maxFare === undefined || faresCompare(results)) return []
  const meanings = results.map(
    (result, side) => `${travelFormat(result).cost(maxFare)} in ${scenarioOf(questions[side])}`,
  )
  return [`These scenarios count fares in different units: the budget means ${meanings.join(', but ')}.`]
}
