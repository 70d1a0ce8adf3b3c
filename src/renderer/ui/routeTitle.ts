import type { RouteBadge } from '../../shared/answer'

/** "M1 (Red Line)" */
export function routeTitle({ name, longName }: RouteBadge): string {
  return longName && longName !== name ? `${name} (${longName})` : name
}
