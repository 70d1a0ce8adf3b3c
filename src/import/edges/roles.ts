import type { ColumnRole } from '../../shared/columns'
import { keysOf, matchColumns, type Synonyms } from '../table/names'
import { isNumberOrClock } from '../table/plan'

export type Roles = Partial<Record<ColumnRole, number>>

/** Ids come before names, which need not be unique. */
const OF_A_STOP = [
  '',
  'id',
  'stopid',
  'stationid',
  'nodeid',
  'stop',
  'station',
  'node',
  'vertex',
  'place',
  'city',
  'airport',
  'name',
  'stopname',
]

export const END_SYNONYMS: Synonyms<'from' | 'to'> = {
  from: [
    ...keysOf('from origin source src orig', OF_A_STOP),
    ...keysOf('departure dep start', OF_A_STOP.slice(2)),
    ...keysOf('u tail node1 vertex1 origem origen origine von de start'),
  ],
  to: [
    ...keysOf('to destination target dest dst', OF_A_STOP),
    ...keysOf('arrival arr end', OF_A_STOP.slice(2)),
    ...keysOf('v head node2 vertex2 tgt destino nach ziel para vers end'),
  ],
}

export const EDGE_SYNONYMS: Synonyms<ColumnRole> = {
  ...END_SYNONYMS,
  departure: [
    ...keysOf('departure depart departs dep leave leaves', ['', 'time', 'at']),
    ...keysOf('starttime startingtime time t timestamp τ tau start partida saida salida abfahrt'),
  ],
  arrival: [
    ...keysOf('arrival arrive arrives arr', ['', 'time', 'at']),
    ...keysOf('endtime end chegada llegada ankunft arrivee'),
  ],
  duration: [
    ...keysOf('duration dur λ lambda'),
    ...keysOf('travel traversal journey trip ride run running transit', ['time', 'duration']),
    ...keysOf('minutes mins min seconds hours duracao duracion duree dauer fahrzeit'),
  ],
  cost: keysOf(
    'fare cost price ticketprice fareamount fares costs tariff weight c w tarifa preco precio preis prix tarif',
  ),
  line: [
    ...keysOf('line route service', ['', 'name', 'shortname', 'number', 'no', 'id']),
    ...keysOf('linha linea ligne linie'),
  ],
}

/** How many roles a row names, were it the header. A figure marks a data row, whose ends may well be `u` and `v`. */
export function countRoles<Role extends string>(names: string[], synonyms: Synonyms<Role>): number {
  const count = Object.keys(matchColumns(names, synonyms).columns).length
  return count < 2 || (count < 3 && names.some(isNumberOrClock)) ? 0 : count
}

/** What a connection table cannot do without, in words. */
export function missingRoles(roles: Roles): string[] {
  const missing: string[] = (['from', 'to', 'departure'] as const).filter((role) => roles[role] === undefined)
  return (roles.arrival ?? roles.duration) === undefined ? [...missing, 'arrival or duration'] : missing
}
