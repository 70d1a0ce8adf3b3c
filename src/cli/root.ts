import { join } from 'node:path'

/** The folder of the package, as seen from the built command line. */
export const ROOT = join(__dirname, '..', '..')
