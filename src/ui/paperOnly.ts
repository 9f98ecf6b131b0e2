import { createContext } from 'react';

/** True in a part that only paper shows: there is no room to measure, and no narrow screen to fit. */
export const PaperOnly = createContext(false);
