/** Work that other threads may take a share of. Core starts no thread itself: a host that has them sets the crew. */

/** Independent pieces of work on one input. The input and the results are plain data, and a result depends on nothing else. */
export interface Task<Input, Result> {
  /** By which another thread finds the same task. */
  name: string;
  /** Gives the function that does the piece with an index. */
  prepare(input: Input): (index: number) => Result;
}

/** Gives the results of a task's pieces in order. `work` does a piece on this thread. */
export type Crew = <Input, Result>(
  task: Task<Input, Result>,
  input: Input,
  count: number,
  work: (index: number) => Result,
) => Iterable<Result>;

let crew: Crew | undefined;

/** Holds for this thread. It changes no result, only who computes it. */
export function setCrew(next: Crew | undefined): void {
  crew = next;
}

/** The results of a task's pieces, in order. Without a crew, each is computed when it is asked for. */
export function* shareOut<Input, Result>(
  task: Task<Input, Result>,
  input: Input,
  count: number,
  work = task.prepare(input),
): Generator<Result, void> {
  if (crew) yield* crew(task, input, count, work);
  else for (let index = 0; index < count; index++) yield work(index);
}
