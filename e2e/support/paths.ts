import { fileURLToPath } from 'node:url'

const inRepo = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url))

export const ROOT = inRepo('')
export const LAUNCHER = inRepo('bin/farefront.js')
export const ELECTRON_PRELUDES = ['older-electron', 'held-calls'].map((name) =>
  inRepo(`e2e/support/${name}.cjs`),
)
export const SAMPLE = inRepo('resources/sample.zip')
export const HART = inRepo('../shared/feeds/hart.zip')
