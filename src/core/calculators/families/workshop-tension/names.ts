/** `label` is the table that equipment labels print. */
export const TENSION_TABLES = ['optibelt', 'label', 'bando'] as const;
export type TensionTable = (typeof TENSION_TABLES)[number];
