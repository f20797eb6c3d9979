/**
 * Shares the faces and parts of one file with helper threads. The file's own thread works from the first piece on, and
 * the helpers from the last one back, until they meet. The clock decides only who does a piece, never its result.
 */
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { Crew } from '@polypatch/core/internal';
import { type Assignment, type Delivery, PIECE, take } from './pieces.js';

export interface CrewSettings {
  /** The work so far must have taken this many milliseconds. Before that its code is cold, and says little of the rest. */
  trial: number;
  /** One helper is called for each this many milliseconds that are left. It must start, copy the input and warm up. */
  worthwhile: number;
  script: URL;
}

const DEFAULTS: CrewSettings = { trial: 300, worthwhile: 700, script: new URL('helper.js', import.meta.url) };

/** Threads, once started, outlive a task, and keep their compiled code for the next. */
export function crewOf(maxHelpers: number, settings: Partial<CrewSettings> = {}): Crew {
  const { trial, worthwhile, script } = { ...DEFAULTS, ...settings };
  const helpers: Worker[] = [];
  return function* ({ name }, input, count, work) {
    const states = new Int32Array(new SharedArrayBuffer(count * Int32Array.BYTES_PER_ELEMENT));
    const delivered = new Map<number, ReturnType<typeof work>>();
    const ports: MessagePort[] = [];
    let spent = 0;

    const callHelpers = (done: number): void => {
      const left = count - done;
      const wanted = Math.min(maxHelpers, left - 1, Math.floor((left * spent) / done / worthwhile));
      while (ports.length < wanted) {
        ports.push(assign((helpers[ports.length] ??= hire(script)), { name, input, states }));
      }
    };
    // A helper that dies cannot say so. Its piece is awaited for as long as all the work here has taken.
    const awaitDelivery = (index: number): boolean => {
      Atomics.wait(states, index, PIECE.taken, spent);
      for (const port of ports) {
        for (let got; (got = receiveMessageOnPort(port));) delivered.set(...(got.message as Delivery<never>));
      }
      return delivered.has(index);
    };

    try {
      for (let index = 0; index < count; index++) {
        if (index > 0 && spent >= trial) callHelpers(index);
        const isOwn = take(states, index) || !awaitDelivery(index);
        const started = performance.now();
        const result = isOwn ? work(index) : (delivered.get(index) as ReturnType<typeof work>);
        spent += performance.now() - started;
        delivered.delete(index);
        yield result;
      }
    } finally {
      states.fill(PIECE.done);
      for (const port of ports) port.close();
    }
  };
}

function hire(script: URL): Worker {
  // Whatever a helper fails at, this thread does itself.
  const helper = new Worker(script).on('error', () => {});
  helper.unref();
  return helper;
}

/** Gives the port on which the helper delivers. */
function assign(helper: Worker, assignment: Omit<Assignment, 'port'>): MessagePort {
  const { port1, port2: port } = new MessageChannel();
  helper.postMessage({ ...assignment, port }, [port]);
  return port1;
}
