import { MARGIN } from '../../core/streets/area'
import { type Anchor, coverageOf, FAR_LINK } from '../../core/streets/coverage'
import { LONGEST_LINK } from '../../core/streets/links'
import type { Streets } from '../../core/streets/model'
import type { StreetFigures } from '../../shared/content'
import { type Fault, noted, ProblemLog, skipped } from '../problems'

const BROKEN = skipped(
  'A street has nodes that the file lacks, as at the edge of an extract.',
  'The segments at those nodes were left out.',
)

const faultsOf = (kind: Anchor['kind']): Record<'outside' | 'off' | 'far', Fault> => ({
  outside: noted(
    `A ${kind} lies outside the area of streets that was kept, or at its edge.`,
    `Import the file of streets again, to keep ${MARGIN / 1000} km around it too.`,
  ),
  off: noted(
    `A ${kind} is off the streets: none lies within ${LONGEST_LINK} m.`,
    'Walks to and from it are straight lines.',
  ),
  far: noted(
    `A ${kind} is more than ${FAR_LINK} m from the nearest street.`,
    'Its walks start with a straight line to that street. Check its position.',
  ),
})

const FAULTS = { stop: faultsOf('stop'), place: faultsOf('place') }

/** What the summary says of the streets, and of how the project's stops and places lie on them. */
export function streetFigures(streets: Streets, fileName: string, anchors: Anchor[]): StreetFigures {
  const { off, far, outside } = coverageOf(streets, anchors)
  const log = new ProblemLog()
  const named = ({ id, name }: Anchor): string => (name && name !== id ? `${name} (${id})` : id)
  for (const anchor of outside) log.add(FAULTS[anchor.kind].outside, fileName, null, named(anchor))
  for (const anchor of off) log.add(FAULTS[anchor.kind].off, fileName, null, named(anchor))
  for (const anchor of far)
    log.add(FAULTS[anchor.kind].far, fileName, null, `${named(anchor)}: ${Math.round(anchor.metres)} m`)
  const { ways, brokenWays } = streets.tally
  const countsOf = (kind: Anchor['kind'], plural: string): StreetFigures['counts'] => {
    const among = (some: Anchor[]): number => some.filter((anchor) => anchor.kind === kind).length
    const counts = [
      { label: `${plural} off the streets`, count: among(off) },
      { label: `${plural} far from a street`, count: among(far) },
    ]
    return among(anchors) > 0 ? counts : []
  }
  return {
    counts: [
      { label: 'Kilometres of streets', count: Math.round(streets.walking.totalMetres / 1000) },
      { label: 'Ways kept', count: ways },
      ...countsOf('stop', 'Stops'),
      ...countsOf('place', 'Places'),
    ],
    problems: [
      ...log.list(),
      ...(brokenWays > 0 ? [{ ...BROKEN, file: fileName, count: brokenWays, examples: [] }] : []),
    ],
    outside: outside.length,
  }
}
