import { type Amount, fromUnits } from '../../core/decimal'
import { InputError } from '../../core/errors'
import { checkPath } from '../../core/graph/decisions'
import type { Instance } from '../../core/graph/instance'
import { phaseOne } from '../../core/graph/phase-one'
import { efficientPaths } from '../../core/graph/phase-two'
import { earliestAsFastest } from '../../core/graph/reductions'
import { subtask, type Task } from '../../core/task'
import type { Answer, NoResult, PathVerdict, Place } from '../../shared/answer'
import type { NetworkMap, Overview } from '../../shared/overview'
import type { Question, Settings } from '../../shared/question'
import { Directory } from '../directory'
import type { Engine, Solution, Surveyor, SurveyQuestion } from '../engine'
import { PointOptions } from '../options'
import { journeyOf, sharesOf } from './describe'
import { Drawing } from './drawing'
import { endsAmong, instanceOf, vertexAmong } from './instance'
import type { EdgeNetwork } from './network'
import { OUT_OF_BUDGET } from '../../shared/outOfBudget'
import { BOUNDS, DEFAULTS, settingsFor } from './settings'

/** Answers questions about a connection table or edge list, by the paper's algorithms. */
export class EdgeEngine implements Engine {
  private readonly directory: Directory
  private drawn?: Drawing

  constructor(private readonly network: EdgeNetwork) {
    this.directory = new Directory(
      network.table.vertices.map((id, vertex) => ({ id, key: id, name: network.place(vertex).name })),
    )
  }

  /** Made on first use, as the command line rarely needs it. */
  private get drawing(): Drawing {
    return (this.drawn ??= new Drawing(this.network))
  }

  overview(): Overview {
    return {
      kind: 'edges',
      ...this.network.units,
      defaults: DEFAULTS,
      calendar: null,
      feeds: [],
      versions: [],
      fareFault: null,
      riderCategories: [],
      media: [],
    }
  }

  map(): NetworkMap {
    return this.drawing.map()
  }

  place(text: string, role: string): Place {
    return this.drawing.place(vertexAmong(this.directory, text, role, this.network))
  }

  stopsCalled(text: string): Place[] {
    return this.directory.matching(text).map((vertex) => this.drawing.place(vertex))
  }

  servedPlaces(): Place[] {
    return this.network.table.vertices.map((_, vertex) => this.drawing.place(vertex))
  }

  /** A path may not pass through its own target, so each destination takes a search of its own. */
  surveyor({ settings: given, percentile, destinations }: SurveyQuestion): Surveyor {
    if (percentile !== undefined)
      throw new InputError('Percentiles over departure minutes need a GTFS timetable.')
    const { network, directory } = this
    const { settings, warnings } = settingsFor(given)
    const timeZero = settings.objective === 'earliest' ? (settings.depart ?? 0) : 0
    const targets = destinations.map((text) => vertexAmong(directory, text, 'destination', network))
    return {
      analysis: { ...network.units, settings, warnings },
      timeZero,
      board: null,
      from: (origin, task) => {
        const source = vertexAmong(directory, origin, 'origin', network)
        return targets.map((target, index) => {
          if (target === source)
            return [
              { time: timeZero, cost: fromUnits(0, network.table.costDecimals), count: '1', exact: true },
            ]
          const part = subtask(task, index / targets.length, (index + 1) / targets.length)
          const points = efficientPaths(
            instanceOf(network, source, target, settings),
            settings.countBudget,
            part,
          )
          return points.map((point) => ({
            ...this.inOwnUnits(point),
            count: String(point.paths.count),
            exact: point.exact,
          }))
        })
      },
    }
  }

  solve(question: Question, task: Task): Solution {
    const { network } = this
    const { instance, settings, warnings } = this.read(question)
    const points = efficientPaths(instance, settings.countBudget, task)
    const reading =
      network.table.lines.length > 0
        ? { symbolOf: (edge: number) => network.routeOf(edge), mergesRepeats: true }
        : null
    const options = points.map(({ paths }) => new PointOptions(paths, reading))
    const [from, to] = [network.place(instance.source), network.place(instance.target)]
    const isBounded = BOUNDS.some((name) => settings[name] !== undefined)
    if (points.some((point) => !point.exact)) warnings.push(OUT_OF_BUDGET)
    const answer: Answer = {
      objective: instance.objective,
      ...network.units,
      from,
      to,
      settings,
      points: points.map((point, index) => ({
        ...this.inOwnUnits(point),
        count: String(point.paths.count),
        exact: point.exact,
        ...options[index].describe((route) => network.badge(route)),
      })),
      warnings,
      noResult:
        points.length > 0
          ? null
          : {
              message: `No connections lead from ${from.name} to ${to.name}${isBounded ? ' within the limits' : ''}.`,
              mends: [],
            },
    }
    return {
      answer,
      options,
      journey: (path) => journeyOf(network, path),
      trace: (path) => ({
        legs: path.map((edge) => ({
          line: this.drawing.line(edge),
          calls: [network.graph.from[edge], network.graph.to[edge]].map((vertex) =>
            this.drawing.place(vertex),
          ),
        })),
      }),
      shares: (paths, task) => sharesOf(network, this.drawing, instance, paths, task),
    }
  }

  mends(question: Question, task: Task): NoResult['mends'] {
    const candidates = [
      { label: 'Swap origin and destination', change: { from: question.to, to: question.from } },
    ]
    return candidates.filter(
      ({ change }) => phaseOne(this.read({ ...question, ...change }).instance, task).points.length > 0,
    )
  }

  check(question: Question, path: number[], task: Task): PathVerdict {
    const { beatenBy, ...own } = checkPath(this.read(question).instance, path, task)
    return {
      ...this.inOwnUnits(own),
      efficient: beatenBy === null,
      beatenBy: beatenBy && { ...this.inOwnUnits(beatenBy), journey: journeyOf(this.network, beatenBy.path) },
    }
  }

  /** Lemma 1's graph as the rows of an edge list, and the name of its new source. */
  reduction(from: string): { source: string; rows: Iterable<string[]> } {
    const { table, graph: original } = this.network
    const vertex = vertexAmong(this.directory, from, 'origin', this.network)
    const { graph } = earliestAsFastest(original, vertex, vertex)
    let source = `${table.vertices[vertex]}'`
    while (table.vertices.includes(source)) source += "'"
    function* rows(): Generator<string[]> {
      yield ['from', 'to', 'time', 'duration', 'cost']
      for (let edge = 0; edge < graph.from.length; edge++) {
        const ends = [graph.from[edge], graph.to[edge]].map((end) => table.vertices[end] ?? source)
        const times = [graph.time[edge], graph.duration[edge]].map((time) =>
          fromUnits(time, table.timeDecimals),
        )
        yield [...ends, ...times, fromUnits(graph.cost[edge], table.costDecimals)]
      }
    }
    return { source, rows: rows() }
  }

  private inOwnUnits({ time, cost }: { time: number; cost: Amount }): { time: number; cost: string } {
    return { time: time / this.network.timeScale, cost: fromUnits(cost, this.network.table.costDecimals) }
  }

  private read({ from, to, ...given }: Question): {
    instance: Instance
    settings: Settings
    warnings: string[]
  } {
    const [source, target] = endsAmong(this.directory, from, to, this.network)
    const { settings, warnings } = settingsFor(given)
    return { instance: instanceOf(this.network, source, target, settings), settings, warnings }
  }
}
