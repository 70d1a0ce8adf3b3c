import { LINES, type Mode } from './city'

export type Cells = Record<string, string | number>

interface Ticket {
  id: string
  price: string
  modes: Mode[]
  /** How long changes are free. Without it the ticket covers one ride. */
  minutes?: number
  /** Pairs of zones, valid both ways. */
  zones?: [string, string][]
}

/** The two combined tickets are the transfer discount: each costs less than its rides would apart. */
const TICKETS: Ticket[] = [
  { id: 'bus', price: '1.75', modes: ['bus'], minutes: 90 },
  { id: 'metro', price: '2.75', modes: ['metro'], minutes: 90 },
  { id: 'metro-and-bus', price: '3.25', modes: ['metro', 'bus'], minutes: 90 },
  { id: 'ferry', price: '4.50', modes: ['ferry'] },
  { id: 'ferry-and-bus', price: '5.25', modes: ['ferry', 'bus'], minutes: 90 },
  // prettier-ignore
  { id: 'train-1-zone', price: '3.50', modes: ['train'], zones: [['west', 'west'], ['east', 'east']] },
  // prettier-ignore
  { id: 'train-2-zones', price: '4.75', modes: ['train'], zones: [['west', 'centre'], ['east', 'centre']] },
  { id: 'train-3-zones', price: '6.25', modes: ['train'], zones: [['west', 'east']] },
]

export function fareAttributes(): Cells[] {
  return TICKETS.map(({ id, price, minutes }) => ({
    fare_id: id,
    price,
    currency_type: 'USD',
    payment_method: 1,
    transfers: minutes ? '' : 0,
    transfer_duration: minutes ? minutes * 60 : '',
  }))
}

export function fareRules(): Cells[] {
  return TICKETS.flatMap(({ id, modes, zones = [['', '']] }) => {
    const pairs = zones.flatMap(([a, b]) =>
      a === b
        ? [[a, b]]
        : [
            [a, b],
            [b, a],
          ],
    )
    return LINES.filter((line) => modes.includes(line.mode)).flatMap((line) =>
      pairs.map(([from, to]) => ({ fare_id: id, route_id: line.id, origin_id: from, destination_id: to })),
    )
  })
}
