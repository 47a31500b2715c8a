/** One line of the table. */
export interface Result {
  readonly work: string;
  readonly figure: string;
  readonly baseline?: string;
  readonly target: string;
  readonly met: boolean;
}

/** A benchmark throws when the work that it timed was not really done. */
export type Benchmark = () => Promise<Result[]>;
