/** What a file's thread and its helpers tell each other. */
import type { MessagePort } from 'node:worker_threads';

/** The states of a piece of work. */
export const PIECE = { free: 0, taken: 1, done: 2 } as const;

export interface Assignment {
  /** The name of one of core's tasks. */
  name: string;
  input: unknown;
  /** The state of each piece, in memory that all the threads share. */
  states: Int32Array;
  port: MessagePort;
}

export type Delivery<Result> = [index: number, result: Result];

/** Whether the piece was free, and so is now this thread's. */
export const take = (states: Int32Array, index: number): boolean =>
  Atomics.compareExchange(states, index, PIECE.free, PIECE.taken) === PIECE.free;
