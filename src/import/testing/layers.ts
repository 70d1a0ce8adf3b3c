import Database from 'better-sqlite3'
import type { Ring } from '../../shared/polygons'

export const box = (west: number, south: number, east: number, north: number): Ring => [
  [west, south],
  [west, north],
  [east, north],
  [east, south],
  [west, south],
]

const ints = (...values: number[]) => Buffer.from(Int32Array.from(values).buffer)
const bigInts = (...values: number[]) => ints(...values).swap32()
const doubles = (rings: Ring[]) => Buffer.from(Float64Array.from(rings.flat(2)).buffer)

/** The .shp, .shx and .dbf of polygons. Cells are text, and are written as Latin-1. */
export function shapefileOf(shapes: Ring[][], names: string[], rows: string[][]) {
  const records = shapes.map((rings, index) => {
    const starts = rings.map((_, part) => rings.slice(0, part).flat().length)
    const body = Buffer.concat([
      ints(5),
      Buffer.alloc(32),
      ints(rings.length, rings.flat().length, ...starts),
      doubles(rings),
    ])
    return Buffer.concat([bigInts(index + 1, body.length / 2), body])
  })
  const file = (parts: Buffer[]) => {
    const body = Buffer.concat(parts)
    return Buffer.concat([
      bigInts(9994, 0, 0, 0, 0, 0, 50 + body.length / 2),
      ints(1000, 5),
      Buffer.alloc(64),
      body,
    ])
  }
  const entries = records.map(({ length }, index) =>
    bigInts(50 + Buffer.concat(records.slice(0, index)).length / 2, length / 2 - 4),
  )
  const header = Buffer.concat([ints(3, rows.length), Buffer.alloc(24)])
  header.writeUInt16LE(33 + 32 * names.length, 8)
  header.writeUInt16LE(1 + 16 * names.length, 10)
  const fields = names.map((name) => `${name.padEnd(11, '\0')}C\0\0\0\0\x10`.padEnd(32, '\0'))
  const cells = rows.map((row) => ` ${row.map((cell) => cell.padEnd(16)).join('')}`)
  const dbf = Buffer.concat([header, Buffer.from(`${fields.join('')}\r${cells.join('')}`, 'latin1')])
  return { 'zones.shp': file(records), 'zones.shx': file(entries), 'zones.dbf': dbf }
}

/** A layer for each name, with one polygon in the EPSG system `code`, or with 0 in none. */
export function geoPackageOf(layers: Record<string, { code: number; ring: Ring }>) {
  const database = new Database(':memory:')
  database.exec(`PRAGMA application_id = 0x47504B47;
    CREATE TABLE gpkg_contents (table_name);
    CREATE TABLE gpkg_geometry_columns (table_name, column_name, srs_id);
    CREATE TABLE gpkg_spatial_ref_sys (srs_id, srs_name, organization, organization_coordsys_id, definition)`)
  for (const [name, { code, ring }] of Object.entries(layers)) {
    database.exec(`CREATE TABLE "${name}" (fid INTEGER PRIMARY KEY, geom, taz TEXT, jobs INTEGER);
      INSERT INTO gpkg_contents VALUES ('${name}');
      INSERT INTO gpkg_geometry_columns VALUES ('${name}', 'geom', ${code});
      INSERT INTO gpkg_spatial_ref_sys VALUES (${code}, 'System', '${code ? 'EPSG' : 'NONE'}', ${code}, 'undefined')`)
    const shape = Buffer.concat([
      Buffer.from('GP\0\x01'),
      ints(code),
      Buffer.of(1),
      ints(3, 1, ring.length),
      doubles([ring]),
    ])
    database.prepare(`INSERT INTO "${name}" VALUES (1, ?, '007', 12)`).run(shape)
  }
  return database.serialize()
}
