import { subtask } from '../../core/task'
import type { Answer, Point, RouteBadge } from '../../shared/answer'
import { type Cell, columnsOf, costCell, countCell, timeCell, timeKey, unitOf, yesOrNo } from '../cells'
import type { Table } from '../model'
import { countOf, describeLeg } from '../../shared/words'
import { type Journeys, type Listed, routesOf } from './journeys'
import { OBJECTIVE_WORDS } from '../../shared/objectives'

const chain = (routes: RouteBadge[]): string =>
  routes
    .map(({ name }) => name)
    .filter(Boolean)
    .join(' > ')

export const pointColumns = (answer: Answer): [string, string][] => [
  ['point', 'Point'],
  [
    timeKey('time', answer),
    OBJECTIVE_WORDS[answer.objective].time + (answer.objective === 'fastest' ? '' : ' of the point'),
  ],
  ['fare', 'Fare'],
  ['currency', 'Currency'],
]

export function pointCells(answer: Answer, point: number): Cell[] {
  const { time, cost } = answer.points[point]
  return [point + 1, timeCell(time, answer), costCell(cost, answer), unitOf(answer)]
}

/** "all", "first 10 of 1200" */
export function listedOf(point: Point, listed: number): string {
  return listed < Number(point.count) || !point.exact ? `first ${listed} of ${countOf(point)}` : 'all'
}

function frontierTable(journeys: Journeys): Table {
  const { answer } = journeys
  return {
    name: 'Frontier',
    columns: columnsOf(
      ...pointColumns(answer),
      ['count', 'Journeys'],
      ['listed', 'Listed'],
      ['options', 'Options'],
    ),
    rows: () =>
      answer.points.map((point, index) => [
        ...pointCells(answer, index),
        countCell(point),
        listedOf(point, journeys.listedOf(index)),
        point.moreOptions ? `more than ${point.options.length}` : point.options.length,
      ]),
  }
}

function optionsTable({ answer }: Journeys): Table {
  return {
    name: 'Options',
    columns: columnsOf(...pointColumns(answer), ['routes', 'Routes'], ['count', 'Journeys']),
    rows: () =>
      answer.points.flatMap(({ options, exact }, point) =>
        options.map(({ routes, count }) => [
          ...pointCells(answer, point),
          chain(routes),
          countCell({ count, exact }),
        ]),
      ),
  }
}

function journeysTable(journeys: Journeys): Table {
  const { answer } = journeys
  const inSeconds = answer.timeUnit === 'seconds'
  return {
    name: 'Journeys',
    columns: columnsOf(
      ...pointColumns(answer),
      ['count', 'Journeys of the point'],
      ['listed', 'Listed'],
      ['journey', 'Journey'],
      ['start', 'Start'],
      ['arrival', 'Arrival'],
      inSeconds ? ['minutes', 'Minutes'] : ['duration', 'Duration'],
      ['rides', 'Rides'],
      ['routes', 'Routes'],
      ['estimated', 'Fare estimated'],
      ['revisits', 'Comes back to a stop'],
      ['chosen', 'Chosen'],
      ['legs', 'Legs'],
    ),
    *rows(task) {
      for (const { point, number, journey, chosen } of journeys.list(task)) {
        const { start, arrival, legs } = journey
        yield [
          ...pointCells(answer, point),
          countCell(answer.points[point]),
          listedOf(answer.points[point], journeys.listedOf(point)),
          number,
          timeCell(start, answer, 'clock'),
          timeCell(arrival, answer, 'clock'),
          inSeconds ? Math.round((arrival - start) / 0.6) / 100 : Number((arrival - start).toPrecision(15)),
          journey.rides,
          chain(routesOf(journey)),
          yesOrNo(journey.estimated),
          yesOrNo(journey.revisits),
          yesOrNo(chosen),
          legs.map((leg) => describeLeg(leg, answer)).join('; '),
        ]
      }
    },
  }
}

export const LEG_COLUMNS = columnsOf(
  ['point', 'Point'],
  ['journey', 'Journey'],
  ['leg', 'Leg'],
  ['kind', 'Kind'],
  ['route', 'Route'],
  ['from_id', 'From id'],
  ['from', 'From'],
  ['departure', 'Departure'],
  ['to_id', 'To id'],
  ['to', 'To'],
  ['arrival', 'Arrival'],
  ['metres', 'Metres walked'],
  ['added', 'Adds to the fare'],
  ['reason', 'Why'],
  ['estimated', 'Fare estimated'],
  ['trip', 'Trip'],
  ['edge', 'Edge'],
  ['agency', 'Agency'],
)

export function legRows({ point, number, journey }: Listed, answer: Answer): Cell[][] {
  return journey.legs.map((leg, index) => {
    const ride = leg.kind === 'ride' ? leg : null
    return [
      point + 1,
      number,
      index + 1,
      ride?.staysSeated ? 'stay seated' : leg.kind,
      ride && ride.route.name,
      leg.from.id,
      leg.from.name,
      timeCell(leg.departure, answer, 'clock'),
      leg.to.id,
      leg.to.name,
      timeCell(leg.arrival, answer, 'clock'),
      leg.kind === 'walk' ? leg.metres : null,
      costCell(ride?.fare.amount, answer),
      leg.kind === 'ride' ? leg.fare.reason : leg.offStreets ? 'Off the streets, in a straight line' : null,
      ride && yesOrNo(ride.fare.estimated),
      ride && ride.trip,
      ride?.edge ?? null,
      ride?.agency ?? null,
    ]
  })
}

function legsTable(journeys: Journeys): Table {
  return {
    name: 'Legs',
    columns: LEG_COLUMNS,
    *rows(task) {
      for (const listed of journeys.list(task)) yield* legRows(listed, journeys.answer)
    },
  }
}

export function journeyTables(
  journeys: Journeys,
): Record<'frontier' | 'options' | 'journeys' | 'legs', Table> {
  return {
    frontier: frontierTable(journeys),
    options: optionsTable(journeys),
    journeys: journeysTable(journeys),
    legs: legsTable(journeys),
  }
}

/** The rows of tables with the same columns, one table after another, under the names of their sides. */
export function stacked(tables: Table[], names: string[]): Table {
  return {
    name: tables[0].name,
    columns: [{ key: 'side', title: 'Side' }, ...tables[0].columns],
    *rows(task) {
      for (const [side, table] of tables.entries())
        for (const row of table.rows(subtask(task, side / tables.length, (side + 1) / tables.length)))
          yield [names[side], ...row]
    },
  }
}
