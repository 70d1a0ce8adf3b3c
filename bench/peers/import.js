// node import.js FEED DATABASE
import { importGtfs } from 'gtfs'

const [path, sqlitePath] = process.argv.slice(2)
await importGtfs({ agencies: [{ path }], sqlitePath, verbose: false })
