import type { Caution } from '../../core/transit/feed'
import { columnKey } from '../table/header'

/**
 * What a table or column would bear on if no importer read it. `nothing` is not worth a word, and `unclear` is
 * named in the summary alone. Nothing here says what is read: the importers' own layouts do.
 */
export type Bearing = Caution['bearsOn'] | 'unclear' | 'nothing'

function byKey(lists: Partial<Record<Bearing, string>>): Map<string, Bearing> {
  return new Map(
    Object.entries(lists).flatMap(([bearing, names]) =>
      names.split(/\s+/).map((name): [string, Bearing] => [columnKey(name), bearing as Bearing]),
    ),
  )
}

/** The reference, and the extensions of Google, GTFS+, GTFS-JP, GTFS-to-HTML, MBTA and TriMet. */
const TABLES = byKey({
  nothing: `translations attributions levels calendar_attributes directions direction_names_exceptions
    route_directions realtime_routes realtime_stops realtime_trips route_attributes stop_attributes
    farezone_attributes stop_features timepoints timetables timetable_pages timetable_stop_order timetable_notes
    timetable_notes_references agency_jp office_jp pattern_jp routes_jp checkpoints facilities
    facilities_properties facilities_properties_definitions lines linked_datasets multi_route_trips route_patterns
    trips_properties trips_properties_definitions ticketing_identifiers ticketing_deep_links vehicle_categories
    vehicle_couplings vehicle_boardings runcut run_events modifications`,
  // These only define what other tables use, or price riders whom no question can name.
  unclear: `rider_categories fare_rider_categories fare_media areas stop_areas networks route_networks timeframes
    booking_rules location_groups location_group_stops`,
  service: 'pathways',
})

const COLUMNS = byKey({
  nothing: `timepoint direction_id cemv_support level_id shape_dist_traveled bikes_allowed cars_allowed
    route_sort_order feed_id feed_version pathway_id min_width max_slope signposted_as reversed_signposted_as
    line_id listed_route route_pattern_id trip_route_type checkpoint_id municipality on_street at_street
    vehicle_type vehicle_category_id facility_id route_fare_class trip_load_information trip_time trip_type
    direction position exceptional original_trip_id ticketing_type ticketing_trip_id ticketing_deep_link_id
    ticketing_stop_time_id stop_city stop_direction`,
  // The durations and the window time on-demand stretches, whose loss is told where calls are read.
  unclear: `stop_access stair_count area_id as_route min_walk_time suggested_buffer_time mean_duration_factor
    mean_duration_offset safe_duration_factor safe_duration_offset end_pickup_drop_off_window`,
  service: 'continuous_pickup continuous_drop_off block_id checkin_duration',
  boardings: 'pickup_booking_rule_id drop_off_booking_rule_id',
})

const PROSE = /^(read_?me|licen[cs]e|terms|notes?|changelog|copyright|disclaimer|info|version)/
const LABEL =
  /^(jp|tts)_|wheelchair|(url|colou?r|name|desc|description|text|label|notes?|comments?|remarks?|phone|email|lang|headsign|code|icon|logo|address|sortorder)$/
const OF_FARES = /fare|price|amount|cost|tariff|surcharge|supplement|discount|ticket|currency|capping/
const OF_TIMES =
  /time(?!table)|duration|headway|frequenc|delay|arriv|depart|pickup|drop_?off|booking|reserv|transfer|cancel|clos(ed|ure)|(start|end)_?date/
const TIME_TABLES = ['stop_times', 'frequencies', 'transfers', 'calendar', 'calendar_dates']

function guess(names: string): Bearing {
  if (OF_FARES.test(names)) return 'fares'
  return OF_TIMES.test(names) ? 'service' : 'unclear'
}

/** `header` is the text of the table's first row. */
export function bearingOfTable(table: string, header = ''): Bearing {
  return (
    TABLES.get(columnKey(table)) ??
    (PROSE.test(table) ? 'nothing' : guess(`${table} ${header}`.toLowerCase()))
  )
}

export function bearingOfColumn(table: string, column: string): Bearing {
  const key = columnKey(column)
  if (table === 'feed_info' || table === 'shapes' || LABEL.test(key) || LABEL.test(column)) return 'nothing'
  if (table.startsWith('fare_') || table === 'timeframes')
    return key === 'paymentmethod' ? 'nothing' : 'fares'
  const known = COLUMNS.get(key)
  if (known) return known
  const guessed = guess(key)
  return guessed === 'unclear' && TIME_TABLES.includes(table) ? 'service' : guessed
}

/** The number that says the same as a blank cell, if there is one. */
export function neutralValue(column: string): number | null {
  const key = columnKey(column)
  if (key.startsWith('continuous')) return 1
  return /only$|^is|offset$|duration$|surcharge|supplement|required$|behavior$/.test(key) ? 0 : null
}
