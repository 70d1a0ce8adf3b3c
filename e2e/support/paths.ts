import { fileURLToPath } from 'node:url'

const inRepo = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url))

export const ROOT = inRepo('')
export const LAUNCHER = inRepo('bin/farefront.js')
export const ELECTRON_PRELUDE = inRepo('e2e/support/older-electron.cjs')
export const SAMPLE = inRepo('resources/sample.zip')
export const HART = inRepo('../shared/feeds/hart.zip')
