import type { PlaceTable } from '../../core/analysis/place-table'
import type { Task } from '../../core/task'
import type { PlaceSet, Profile, Reach, ReachQuestion, Typical } from '../../shared/analysis'
import type { InputOf } from '../../shared/api'
import type { Encoding } from '../../shared/encodings'
import type { ServiceHours } from '../../shared/overview'
import type { Question, Settings } from '../../shared/question'
import type { readPlaces } from '../../import'
import { importers } from './importers'
import { workspace } from './loaded'

export const analysisOperations = {
  readPlaces: async (
    { path, encoding }: { path: string; encoding?: Encoding },
    task: Task,
  ): ReturnType<typeof readPlaces> => (await importers()).readPlaces(path, task, encoding),

  'places.get': ({
    places,
    outlines,
  }: Pick<InputOf<'places.get'>, 'outlines'> & { places: string | PlaceTable | null }): PlaceSet =>
    workspace().placeSet(places, outlines),

  'service.hours': (settings: Settings): ServiceHours =>
    workspace().timetable(settings).serviceHours(settings),

  'reach.run'(
    {
      from,
      places,
      settings,
      percentile,
    }: Omit<ReachQuestion, 'places'> & { places: string | PlaceTable | null },
    task: Task,
  ): Reach {
    const engine = workspace().engine(settings)
    const set = workspace().placeSet(places)
    const destinations = set.places.map((place) => place.key)
    const surveyor = engine.surveyor(
      { settings, percentile, origins: [from], destinations, findsEstimates: true },
      task,
    )
    const frontiers = surveyor.from(from, task).map((points) =>
      points.map(({ time, cost, count, exact, estimated }) => ({
        time: Math.abs(time - surveyor.timeZero),
        cost,
        count: exact ? count : null,
        ...(estimated && { estimated }),
      })),
    )
    const origin = engine.place(from, 'origin')
    const warnings = [
      ...surveyor.analysis.warnings,
      ...workspace().vicinity.warningsOfEnd(origin, 'origin'),
      ...(set.warnings ?? []),
    ]
    return { ...surveyor.analysis, warnings, from: origin, frontiers }
  },

  'profile.day': (question: Question, task: Task): Profile =>
    workspace().timetable(question).day(question, task),

  'profile.typical': ({ question, percentiles }: InputOf<'profile.typical'>, task: Task): Typical =>
    workspace().timetable(question).typical(question, percentiles, task),
}
