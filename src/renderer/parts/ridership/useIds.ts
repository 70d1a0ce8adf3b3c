import { computed, type ComputedRef } from 'vue'
import { formatTrips, type RidershipChoices, type RidershipIds } from '../../../shared/ridership'
import { call } from '../../state/host/client'
import { useProject } from '../../state/project'
import { useLiveResult } from '../../state/useLiveResult'

export const unknownTripsInWords = ({ unknownTrips, column }: RidershipIds): string =>
  `${formatTrips(unknownTrips)} trips${column === null ? '' : ` of ${column}`}`

/** A table's unknown and matched ids, kept up with the choices. They can be told only beside a timetable. */
export function useIds(input: () => { table: string; choices: RidershipChoices }): {
  found: ComputedRef<RidershipIds | undefined>
  failure: ComputedRef<string | undefined>
} {
  const project = useProject()
  const live = useLiveResult(
    input,
    (asked, task) => call('ridership.ids', asked, task),
    () => project.network !== null,
  )
  return {
    found: computed(() => live.shown?.result),
    failure: computed(() => (live.state.kind === 'failed' ? live.state.message : undefined)),
  }
}
