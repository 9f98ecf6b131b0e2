import { createContext } from 'react';

/** Asks for a goal for the result with this key. Undefined on paper. */
export const AskGoalContext = createContext<((result: string) => void) | undefined>(undefined);
