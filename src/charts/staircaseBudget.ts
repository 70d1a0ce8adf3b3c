import type { Budget } from '../shared/budget'
import { along } from './axis'
import type { Spot } from './staircaseLabels'
import type { StaircaseLayout } from './staircaseLayout'

/** How far along each axis a budget lies, from 0 to 1 where it is on the chart. No bound is infinitely far. */
function reachOf({ time, cost }: StaircaseLayout, budget: Budget): { across: number; up: number } {
  return {
    across: budget.time === undefined ? Infinity : along(time, budget.time),
    up: along(cost, Number(budget.cost ?? Infinity)),
  }
}

/** The upper right corner of what a budget allows, kept inside the plot. */
export function budgetCorner(layout: StaircaseLayout, budget: Budget): Spot {
  const { x, y, width, height } = layout.plot
  const { across, up } = reachOf(layout, budget)
  const clamp = (share: number): number => Math.max(0, Math.min(1, share))
  return { x: x + width * clamp(across), y: y + height * (1 - clamp(up)) }
}

/** A wash over what the budget allows, and a dashed line for each bound that is on the chart. */
export function budgetParts(layout: StaircaseLayout, budget: Budget, ink: string, wash: string): object[] {
  const { plot } = layout
  const { across, up } = reachOf(layout, budget)
  const { x, y } = budgetCorner(layout, budget)
  const bottom = plot.y + plot.height
  const bounds = [
    { reach: across, shape: { x1: x, y1: plot.y, x2: x, y2: bottom } },
    { reach: up, shape: { x1: plot.x, y1: y, x2: plot.x + plot.width, y2: y } },
  ]
  return [
    {
      type: 'rect',
      z: 2,
      silent: true,
      shape: { x: plot.x, y, width: x - plot.x, height: bottom - y },
      style: { fill: wash, opacity: 0.12 },
    },
    ...bounds
      .filter(({ reach }) => reach >= 0 && reach <= 1)
      .map(({ shape }) => ({ type: 'line', silent: true, shape, style: { stroke: ink, lineDash: [4, 3] } })),
  ]
}
