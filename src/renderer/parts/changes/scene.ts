import { h, type VNode } from 'vue'
import type { LonLat } from '../../../shared/answer'
import { changesCourse } from '../../../shared/newStops'
import type { NetworkMap } from '../../../shared/overview'
import type { Change } from '../../../shared/scenario'
import { positionsOf, project, type World } from '../../map/mercator'
import type { Scene } from '../../map/scene'
import { usePreferences } from '../../state/preferences'
import { useScenarios } from '../../state/scenarios'
import ChangesLegend from './ChangesLegend.vue'
import { useCourses } from './courses'
import { ChangesLayer } from './layer'
import { hasMarks, marksOf, type Marks } from './marks'
import { lookupIn } from './names'
import { ZonesLayer } from './zonesLayer'

/** The marks of a scenario with these changes, over those of the baseline. Routes go where `finished` leaves them. */
export function marksIn(name: string, changes: Change[], network: NetworkMap, finished = changes): Marks {
  const baseline = useScenarios().named()
  const under = baseline && baseline.name !== name ? baseline.changes : []
  const linesOf = (route: string): Record<'before' | 'after', LonLat[][] | undefined> | undefined =>
    finished.some((change) => !change.off && changesCourse(change) && change.route === route)
      ? {
          before: useCourses().after(name, [], route)?.lines,
          after: useCourses().after(name, finished, route)?.lines,
        }
      : undefined
  return marksOf([...under, ...changes], lookupIn(network, changes), linesOf)
}

/** The first of these scenarios that has something to draw. */
export function firstMarked(
  names: string[],
  network: NetworkMap,
): { name: string; marks: Marks } | undefined {
  const scenarios = useScenarios()
  return names
    .map((name) => ({ name, marks: marksIn(name, scenarios.named(name)?.changes ?? [], network) }))
    .find(({ marks }) => hasMarks(marks))
}

function positionsIn({ added, changed, removed, closed, placed }: Marks): World[] {
  const lines = [...added, ...changed, ...removed].flatMap((route) => route.lines)
  return [...lines.flat().map((point) => project(point)), ...positionsOf([...closed, ...placed])]
}

/** The part of a scene that shows marks, with their legend. That moves `aside` for another. */
export function sceneOfMarks(
  title: string,
  marks: Marks,
  aside = false,
): Pick<Scene, 'over' | 'above' | 'named' | 'subject'> & { overlay?: () => VNode } {
  if (!hasMarks(marks)) return {}
  const layer = new ChangesLayer(marks, usePreferences().palette)
  const zones = new ZonesLayer(marks.zones, usePreferences().palette)
  return {
    over: [{ paint: zones.paint.bind(zones) }, { paint: layer.paint.bind(layer) }],
    above: [{ overlay: zones.overlay.bind(zones) }, { overlay: layer.overlay.bind(layer) }],
    named: [...marks.closed, ...marks.skipped, ...marks.placed].map(({ name }) => name),
    overlay: () => h(ChangesLegend, { title, marks, class: { aside } }),
    subject: positionsIn(marks),
  }
}
