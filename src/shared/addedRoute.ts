/** The id of a route that a scenario adds. */
export const addedRouteId = (name: string): string => `+${name}`
