// Rules of thumb: how far a drive of standard parts may be from the wanted speed and centre distance.
export const MAX_SPEED_ERROR = 0.05;
export const MAX_CENTRE_SHIFT = 0.1;
