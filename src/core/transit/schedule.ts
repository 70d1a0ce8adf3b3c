import type { Day } from '../days'
import type { Task } from '../task'
import type { StaySeated } from './blocks'
import { type ChangeLimits, type Changes, changesOf } from './changes'
import { type GatePlan, gatePlanOf } from './gates'
import { type Links, linksOf } from './links'
import type { Network } from './network'
import { type Timetable, timetableOf } from './timetable'
import type { StopFinder } from './walking'

const HOUR = 3600
/** Older schedules are dropped once those kept hold this many hops and links: about 300 MB. */
const MOST_KEPT = 60_000_000
const MOST_SCHEDULES = 6

/** How a rider gets from one run to the next. */
export interface ChangeSettings extends ChangeLimits {
  staySeated: StaySeated
}

/** All that a search reads, for some hours of a date and one way of changing. It is plain data, so threads can share it. */
export interface Schedule {
  key: string
  timetable: Timetable
  links: Links
}

/** Makes the schedules of one network, and keeps those last used. */
export class Schedules {
  private readonly gates: GatePlan
  private changes?: { key: string; value: Changes }
  /** The most recently used first. */
  private kept: Schedule[] = []

  constructor(
    private readonly network: Network,
    private readonly finder: StopFinder,
  ) {
    this.gates = gatePlanOf(network)
  }

  /** Whole hours, so that a small change of time needs no new schedule. */
  covering(date: Day, from: number, until: number, limits: ChangeSettings, task: Task): Schedule {
    const [firstHour, lastHour] = [Math.floor(from / HOUR) * HOUR, Math.ceil(until / HOUR) * HOUR]
    const changesKey = `${limits.maxTransferWalk} ${limits.minChange} ${limits.walkSpeed}`
    const key = `${date} ${firstHour} ${lastHour} ${limits.staySeated} ${changesKey}`
    let schedule = this.kept.find((each) => each.key === key)
    if (!schedule) {
      if (this.changes?.key !== changesKey) {
        this.changes = {
          key: changesKey,
          value: changesOf(this.network, this.finder, this.gates, limits, task),
        }
      }
      const timetable = timetableOf(
        this.network,
        this.gates,
        date,
        firstHour,
        lastHour,
        limits.staySeated,
        task,
      )
      schedule = { key, timetable, links: linksOf(timetable, this.changes.value, task) }
    }
    this.keep(schedule)
    return schedule
  }

  /** The schedule may come from another thread with the same network. */
  keep(schedule: Schedule): void {
    let size = 0
    this.kept = [schedule, ...this.kept.filter((each) => each.key !== schedule.key)].filter(
      ({ timetable, links }, index) => {
        size += timetable.size * 10 + links.next.length
        return index === 0 || (size <= MOST_KEPT && index < MOST_SCHEDULES)
      },
    )
  }
}
