import { h } from 'vue'
import type { NetworkMap } from '../../../shared/overview'
import type { Change } from '../../../shared/scenario'
import type { Scene } from '../../map/scene'
import { usePreferences } from '../../state/preferences'
import { useScenarios } from '../../state/scenarios'
import ChangesLegend from './ChangesLegend.vue'
import { ChangesLayer } from './layer'
import { hasMarks, marksOf, type Marks } from './marks'
import { lookupIn } from './names'

/** The marks of a scenario with these changes, over those of the baseline. */
export function marksIn(name: string | undefined, changes: Change[], network: NetworkMap): Marks {
  const baseline = useScenarios().named()
  const under = baseline && baseline.name !== name ? baseline.changes : []
  return marksOf([...under, ...changes], lookupIn(network))
}

/** The part of a scene that shows marks, with their legend. */
export function sceneOfMarks(
  title: string,
  marks: Marks,
): Pick<Scene, 'over' | 'above' | 'named' | 'overlay'> {
  if (!hasMarks(marks)) return {}
  const layer = new ChangesLayer(marks, usePreferences().palette)
  return {
    over: [{ paint: layer.paint.bind(layer) }],
    above: [{ overlay: layer.overlay.bind(layer) }],
    named: marks.closed.map(({ name }) => name),
    overlay: () => h(ChangesLegend, { title, marks }),
  }
}
