import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { type FareDesign, flatDesign } from '../src/core/fares/design/design'
import { reportQueries } from './cities'
import { feed, imported, SCRATCH } from './support'

const RINGS = [1, 2, 3, 4]
const BY_RING: Partial<FareDesign> = {
  zones: { kind: 'rings', centre: { lat: 27.95, lon: -82.457 }, radii: [4000, 9000, 15_000] },
  price: {
    kind: 'zones',
    otherwise: '2',
    pairs: RINGS.flatMap((from) =>
      RINGS.map((to) => ({
        from: `${from}`,
        to: `${to}`,
        amount: (1.5 + 0.75 * Math.abs(from - to)).toFixed(2),
      })),
    ),
  },
}
const BY_DISTANCE: Partial<FareDesign> = {
  price: { kind: 'distance', base: '1', step: 1000, perStep: '0.10' },
}

/** The editor's fares that are hardest to search: a ticket lasts 90 minutes, and its price depends on several rides. */
export async function designedFares(): Promise<void> {
  for (const [name, price, kind, limit] of [
    ['four rings and a through ticket', BY_RING, 'through', undefined],
    ['distance fares and a through ticket', BY_DISTANCE, 'through', undefined],
    ['distance fares where a transfer pays the difference', BY_DISTANCE, 'difference', 150],
  ] as const) {
    const transfer = { discount: { kind }, minutes: 90, maxTransfers: null }
    const changes = [{ kind: 'fares', design: { ...flatDesign('USD', '2'), ...price, transfer } }]
    const file = join(SCRATCH, 'scenario.json')
    writeFileSync(file, JSON.stringify({ format: 'farefront-scenario', version: 1, name, changes }))
    const { project } = imported(feed('hart.zip'), file)
    await reportQueries(`HART with ${name}`, project, { date: '2018-07-11', scenario: name }, limit)
  }
}
