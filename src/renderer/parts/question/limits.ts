import { settingsSchema } from '../../../shared/question'

export const MOST_COUNT_BUDGET = settingsSchema.shape.countBudget.unwrap().maxValue ?? Infinity
