import { type Day, isoDay, weekdayOf } from '../../core/days'
import { daysOf } from '../../core/transit/calendar'
import type { Service } from '../../core/transit/feed'
import { WEEKDAYS } from '../gtfs/services'
import { type FeedDraft, freeId, type Row } from './draft'

const dateOf = (day: Day): string => isoDay(day).replaceAll('-', '')

export async function serviceIdsIn(draft: FeedDraft): Promise<Set<string>> {
  const tables = [
    await draft.values('calendar', 'service_id'),
    await draft.values('calendar_dates', 'service_id'),
  ]
  return new Set(tables.flatMap((ids) => [...ids]))
}

/** Writes each as the weekdays on which it mostly runs, and the exceptions to that. Gives their ids. */
export async function addServices(draft: FeedDraft, services: Service[]): Promise<string[]> {
  if (services.length === 0) return []
  const taken = await serviceIdsIn(draft)
  const [weeks, exceptions]: Row[][] = [[], []]
  const ids = services.map((service) => {
    const id = freeId(taken, service.id)
    const days = daysOf(service)
    const ordered = [...days].sort((a, b) => a - b)
    const [first = service.first, last = first] = [ordered.at(0), ordered.at(-1)]
    const lead = WEEKDAYS.map(() => 0)
    for (let day = first; day <= last; day++) lead[weekdayOf(day)] += days.has(day) ? 1 : -1
    weeks.push({
      service_id: id,
      ...Object.fromEntries(WEEKDAYS.map((name, weekday) => [name, lead[weekday] > 0 ? '1' : '0'])),
      start_date: dateOf(first),
      end_date: dateOf(last),
    })
    for (let day = first; day <= last; day++)
      if (days.has(day) !== lead[weekdayOf(day)] > 0)
        exceptions.push({ service_id: id, date: dateOf(day), exception_type: days.has(day) ? '1' : '2' })
    return id
  })
  await draft.append('calendar', weeks)
  await draft.append('calendar_dates', exceptions)
  return ids
}
