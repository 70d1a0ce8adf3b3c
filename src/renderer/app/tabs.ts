import type { Tab } from '../state/tabs'
import accessibility from '../tabs/accessibility/tab'
import audit from '../tabs/audit/tab'
import compare from '../tabs/compare/tab'
import day from '../tabs/day/tab'
import impact from '../tabs/impact/tab'
import journeys from '../tabs/journeys/tab'
import reach from '../tabs/reach/tab'
import scenarios from '../tabs/scenarios/tab'

/** In the order of the tab bar. A new project opens on the first. */
export const TABS: Tab[] = [journeys, day, scenarios, compare, reach, accessibility, impact, audit]
