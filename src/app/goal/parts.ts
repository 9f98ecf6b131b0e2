/** Nothing of a goal is downloaded until a design has one, or one is asked for. */
export const loadGoalSearch = (): Promise<typeof import('./GoalSearch')> => import('./GoalSearch');
export const loadGoalBar = (): Promise<typeof import('./GoalBar')> => import('./GoalBar');
export const loadGoalCard = (): Promise<typeof import('./GoalCard')> => import('./GoalCard');
export const loadGoalDialog = (): Promise<typeof import('./GoalDialog')> => import('./GoalDialog');
