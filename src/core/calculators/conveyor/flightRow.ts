/** A section as entered: an angle may stand in place of its lift. */
export interface FlightRow {
  length: number;
  lift: number;
  angle?: number;
}

export const liftOf = ({ length, lift, angle }: FlightRow): number =>
  angle === undefined ? lift : length * Math.sin(angle);
