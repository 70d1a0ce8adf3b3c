import { type Anchor, coverageOf } from '../../core/streets/coverage'
import type { Streets } from '../../core/streets/model'
import type { PlaceSet } from '../../shared/analysis'
import type { MapFeature, Stray } from '../../shared/baseMap'
import { featuresOf } from './features'
import { sampleOf } from './sample'

/** What maps show of a project's streets. */
export class StreetMaps {
  private sampled?: PlaceSet

  constructor(
    /** That of the source. As a set of places, it asks for the sample. */
    readonly name: string,
    private readonly streets: Streets,
    private readonly anchors: () => Anchor[],
  ) {}

  features(): MapFeature[] {
    return featuresOf(this.streets)
  }

  get sample(): PlaceSet {
    return (this.sampled ??= sampleOf(this.streets))
  }

  strays(): Stray[] {
    const { off, far } = coverageOf(this.streets, this.anchors())
    return [...off.map((anchor) => ({ ...anchor, metres: null })), ...far].map(
      ({ kind, id, name, position: { lon, lat }, metres }) => ({
        kind,
        name: name || id,
        position: [lon, lat],
        metres: metres && Math.round(metres),
      }),
    )
  }
}
