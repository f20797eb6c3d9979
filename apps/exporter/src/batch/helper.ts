/** A thread that meshes faces and fills parts for another. It needs no kernel. */
import { parentPort } from 'node:worker_threads';
import { TASKS } from '@polypatch/core/internal';
import { type Assignment, type Delivery, PIECE, take } from './pieces.js';

parentPort?.on('message', ({ name, input, states, port }: Assignment) => {
  const work = states.includes(PIECE.free) && TASKS.find((task) => task.name === name)?.prepare(input as never);
  for (let index = states.length - 1; work && index >= 0; index--) {
    if (!take(states, index)) continue;
    try {
      port.postMessage([index, work(index)] satisfies Delivery<unknown>);
    } catch {
      // The other thread does the piece again, and so meets its error just where it would have alone.
    }
    Atomics.store(states, index, PIECE.done);
    Atomics.notify(states, index);
  }
});
