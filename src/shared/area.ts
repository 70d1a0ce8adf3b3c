import { z } from 'zod'

/** West, south, east and north, in degrees. Its edges belong to it. */
export type Area = [west: number, south: number, east: number, north: number]

export const AREA_EXPECTED =
  'WEST,SOUTH,EAST,NORTH in degrees, such as 13.1,52.3,13.8,52.7, with west below east and south below north'

const [longitude, latitude] = [180, 90].map((most) => z.number().min(-most).max(most))

export const areaSchema = z
  .tuple([longitude, latitude, longitude, latitude])
  .refine(([west, south, east, north]) => west < east && south < north, `expected ${AREA_EXPECTED}`)

/** What cutting a feed to an area left out. */
export interface Cut {
  area: Area
  /** Rows of the feed's tables, for each kind that it has. */
  rows: { label: string; kept: number; leftOut: number }[]
  /** Kept trips whose vehicle goes on as a trip that was left out. */
  endedEarly: number
  /** Trips with no call in the area that were kept, since they decide where riders can stay seated. */
  between: number
}

/** Enough of a feed to choose an area by. */
export interface FeedExtent {
  fileName: string
  /** Of its tables, unpacked. */
  bytes: number
  /** All its stops that have a position, or an even sample of them. */
  stops: [lon: number, lat: number, name: string][]
  /** How many stops each of those stands for. */
  weight: number
}

/** Null for text that is no area. */
export function parseArea(text: string): Area | null {
  const parts = text
    .trim()
    .replaceAll('−', '-')
    .split(/\s*[,;]\s*|\s+/)
  return areaSchema.safeParse(parts.map((part) => (part === '' ? NaN : Number(part)))).data ?? null
}

export function isInArea([west, south, east, north]: Area, lon: number, lat: number): boolean {
  return lon >= west && lon <= east && lat >= south && lat <= north
}

export function cutInWords({ area, rows, endedEarly, between }: Cut): string[] {
  const counted = (count: number, label: string): string =>
    `${count.toLocaleString('en')} ${count === 1 ? label.slice(0, -1) : label}`
  const list = (side: 'kept' | 'leftOut'): string =>
    rows.flatMap((row) => (row[side] > 0 ? counted(row[side], row.label) : [])).join(', ') || 'nothing'
  return [
    `Cut to the whole trips that call in ${area.join()} (west, south, east, north).`,
    `Kept: ${list('kept')}.`,
    `Left out: ${list('leftOut')}.`,
    ...(endedEarly > 0
      ? [
          `After ${counted(endedEarly, 'kept trips')}, riders could stay seated into a trip that was left out.`,
        ]
      : []),
    ...(between > 0
      ? [
          `Also kept, for deciding where riders can stay seated: ${counted(between, 'trips')} outside the area.`,
        ]
      : []),
  ]
}
