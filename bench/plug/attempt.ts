/** What one tool made of one solid. */
export interface Attempt {
  /** The written file. Absent if the tool failed or was stopped. */
  bytes?: Uint8Array;
  /** How many of the holes it says are gone. */
  removed: number;
  /** Processor time. */
  seconds: number;
  wasStopped?: boolean;
}

/** Gives the processor time since it was started, in seconds. */
export function startClock(): () => number {
  const start = process.cpuUsage();
  return () => {
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1e6;
  };
}
