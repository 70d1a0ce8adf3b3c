import type { Exportable } from '../../state/tabs'
import { useReach } from './store'

export function exportable(): Exportable | null {
  const { search, inputs } = useReach()
  if (!search.shown || search.isStale) return null
  const { input, result } = search.shown
  const [{ from, places, percentile }] = input
  const { measure, maxTime, maxFare } = inputs
  const scale = result.reaches[0].timeUnit === 'seconds' ? 60 : 1
  const budget = { maxTime: maxTime === null ? undefined : maxTime / scale, maxFare: maxFare ?? undefined }
  const sides = input.map(({ settings }) => settings)
  return {
    subject: { kind: 'reach', from, places, percentile, sides, measure, ...budget },
    name: 'this reach map',
  }
}
