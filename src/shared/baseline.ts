/** The scenario that every project has. Its changes set the project's own fares, and lie under every other scenario. */
export const BASELINE = 'Baseline'

export const FARE_CHANGES: readonly string[] = ['fares', 'fare-structure', 'scale-fares', 'price-routes']
