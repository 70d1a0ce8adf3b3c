import { keysOf, matchColumns, parseName, type Synonyms } from '../table/names'

export type PlaceRole = 'id' | 'name' | 'lat' | 'lon'
export type PlaceColumns = Partial<Record<PlaceRole, number>>

const OWNERS = 'stop station place point node vertex cell hex zone location'
const withOwners = (endings: string[]): string[] => [...endings, ...keysOf(`${OWNERS} centroid`, endings)]

const SYNONYMS: Synonyms<PlaceRole> = {
  id: [
    ...withOwners(['id']),
    ...keysOf('idhex h3 h3index geoid taz code stopcode stop station node vertex fid objectid'),
  ],
  name: [...withOwners(['name']), ...keysOf('label title nome nombre nom')],
  lat: [...withOwners(['lat', 'latitude', 'y']), ...keysOf('ycoord latitud breite northing')],
  lon: [...withOwners(['lon', 'lng', 'long', 'longitude', 'x']), ...keysOf('xcoord longitud lange easting')],
}

/** Columns of a GTFS stops table, and row numbers of a GIS, which hold numbers but count nothing. */
const NO_COUNTS = keysOf(
  'stopid stopcode stopdesc zoneid locationtype parentstation wheelchairboarding levelid platformcode stopaccess fid objectid',
)

export function placeColumns(names: string[]): PlaceColumns {
  return matchColumns(names, SYNONYMS).columns
}

/** The columns that may hold opportunities, by position. */
export function furtherColumns(names: string[], columns: PlaceColumns): number[] {
  const taken = Object.values(columns)
  const mayCount = (name: string): boolean => name !== '' && !NO_COUNTS.includes(parseName(name).key)
  return names.flatMap((name, index) => (!taken.includes(index) && mayCount(name) ? [index] : []))
}
