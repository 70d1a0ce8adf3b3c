import type { Day } from '../days'
import type { Task } from '../task'
import type { StaySeated } from './blocks'
import { type ChangeLimits, type Changes, changesOf } from './changes'
import { Corridor } from './corridor'
import { type GatePlan, gatePlanOf } from './gates'
import { type Links, linksOf } from './links'
import { type Network, patternOf } from './network'
import { type Hours, runsBetween } from './runs'
import { seamsOf } from './seams'
import type { Terms } from './search/problem'
import { type Board, boardOf } from './sweep/board'
import { type Calls, callsOf } from './sweep/calls'
import { type Spans, type Timetable, timetableOf } from './timetable'
import type { StopFinder } from './walking'

const HOUR = 3600
/** Older periods are dropped once those kept hold about 300 MB. */
const MOST_BYTES = 300e6
const MOST_PERIODS = 6

/** How a rider gets from one run to the next. */
export interface ChangeSettings extends ChangeLimits {
  staySeated: StaySeated
}

/** All that a scan reads. */
export interface Schedule {
  timetable: Timetable
  links: Links
}

/** Some whole hours of a date with one way of changing. Each part is made when a search first needs it. */
export class Period {
  private madeHours?: Hours & { hops: number }
  private madeCalls?: Calls
  private madeSchedule?: Schedule
  private madeBoard?: Board

  constructor(
    readonly key: string,
    private readonly network: Network,
    private readonly gates: GatePlan,
    private readonly makeHours: (task: Task) => Hours,
    private readonly changes: (task: Task) => Changes,
  ) {}

  get bytes(): number {
    const { madeHours, madeSchedule, madeBoard } = this
    const ofSchedule = madeSchedule
      ? madeSchedule.timetable.size * 62 + madeSchedule.links.next.length * 4
      : 0
    const ofBoard = madeBoard ? madeBoard.firstSlot[madeBoard.stopOfGate.length] * 12 : 0
    return (madeHours?.runs.length ?? 0) * 100 + (this.madeCalls?.callCount ?? 0) * 20 + ofSchedule + ofBoard
  }

  /** `hops` counts all those of the runs, within the hours or not. */
  hours(task: Task): Hours & { hops: number } {
    if (this.madeHours) return this.madeHours
    const hours = this.makeHours(task)
    const hops = hours.runs.reduce((sum, { trip }) => sum + patternOf(this.network, trip).stops.length - 1, 0)
    return (this.madeHours = { ...hours, hops })
  }

  /** With `spans`, a schedule of those hops alone, which is not kept. */
  schedule(task: Task, spans?: Spans): Schedule {
    if (!spans && this.madeSchedule) return this.madeSchedule
    const timetable = timetableOf(this.network, this.gates, this.hours(task), task, spans)
    const schedule = { timetable, links: linksOf(timetable, this.changes(task), task) }
    return spans ? schedule : (this.madeSchedule = schedule)
  }

  corridor(terms: Terms, egress: Int32Array, task: Task): Corridor {
    return new Corridor(this.calls(task), this.changes(task), terms, egress, task)
  }

  /** `given` may come from another thread with the same network, and is taken if it is this period's. */
  board(task: Task, given?: Board | null): Board {
    if (given?.key === this.key) this.madeBoard = given
    if (this.madeBoard) return this.madeBoard
    const { from, until } = this.hours(task)
    return (this.madeBoard = boardOf(this.key, this.calls(task), this.changes(task), from, until, task))
  }

  private calls(task: Task): Calls {
    return (this.madeCalls ??= callsOf(this.network, this.gates, this.hours(task)))
  }
}

/** Makes the periods of one network, and keeps those last used. */
export class Periods {
  private readonly gates: GatePlan
  private changes?: { key: string; value: Changes }
  /** The most recently used first. */
  private kept: Period[] = []

  constructor(
    private readonly network: Network,
    private readonly finder: StopFinder,
  ) {
    this.gates = gatePlanOf(network)
  }

  /** Whole hours, so that a small change of time needs nothing new. */
  covering(date: Day, earliest: number, latest: number, limits: ChangeSettings): Period {
    const { network, gates } = this
    const [from, until] = [Math.floor(earliest / HOUR) * HOUR, Math.ceil(latest / HOUR) * HOUR]
    const changesKey = `${limits.maxTransferWalk} ${limits.minChange} ${limits.walkSpeed}`
    const key = `${date} ${from} ${until} ${limits.staySeated} ${changesKey}`
    const makeHours = (task: Task): Hours => {
      const runs = runsBetween(network, date, from, until, task)
      return { from, until, runs, seated: seamsOf(network, runs, limits.staySeated) }
    }
    const changes = (task: Task): Changes => {
      if (this.changes?.key !== changesKey)
        this.changes = { key: changesKey, value: changesOf(network, this.finder, gates, limits, task) }
      return this.changes.value
    }
    const period =
      this.kept.find((each) => each.key === key) ?? new Period(key, network, gates, makeHours, changes)
    let bytes = 0
    this.kept = [period, ...this.kept.filter((each) => each !== period)].filter((each, index) => {
      bytes += each.bytes
      return index === 0 || (bytes <= MOST_BYTES && index < MOST_PERIODS)
    })
    return period
  }
}
