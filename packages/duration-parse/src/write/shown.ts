/** A number of one unit, to be written. */
export interface Shown {
  readonly unit: number;
  readonly amount: number;
}
