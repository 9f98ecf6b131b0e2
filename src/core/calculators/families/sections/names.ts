/** The names that a form offers, apart from the tables so that it can load without them. */
export const METRIC_NAMES = ['SPZ', 'SPA', 'SPB', 'SPC', 'Z', 'A', 'B', 'C', 'D', 'E'] as const;
export const COGGED_NAMES = ['XPZ', 'XPA', 'XPB', 'XPC'] as const;
export const INCH_NAMES = ['A', 'AX', 'B', 'BX', 'C', 'CX', 'D'] as const;
export const NARROW_NAMES = ['3V', '3VX', '5V', '5VX', '8V'] as const;
export const GROOVE_TYPES = ['standard', 'deep', 'combination'] as const;

/** The sections that a workshop stocks, by top width, which is how a fitter finds one. */
export const STOCK_NAMES = ['Z', 'SPZ', 'A', 'SPA', 'B', 'SPB', 'C', 'SPC', 'D', 'E'] as const;
