/** The work on one file. It runs in a worker thread, and writes nothing, so it can be stopped at any moment. */
import type { MessagePort } from 'node:worker_threads';
import { convert, type ConvertOptions, inspect, type Report, type Stage } from '@polypatch/convert';
import { type Crew, setCrew } from '@polypatch/core/internal';
import { type Failure, failureOf } from '../failure.js';
import { stemOf } from '../files/names.js';
import { findBeside, readInput } from '../files/read.js';
import { crewOf } from './crew.js';

// Load these while the main thread compiles the kernel, rather than when the first file is waiting for them.
await Promise.all([import('@polypatch/occt'), import('@polypatch/gltf')]);

export interface Task {
  path: string;
  /** The content, if it came from standard input. */
  source?: Uint8Array;
  /** Without a format, the file is only inspected. */
  options: ConvertOptions;
  /** How many more threads the file may use. It is the same for all files of a batch. */
  helpers?: number;
  /** Is told of each stage as it begins. */
  stages?: MessagePort;
}

export type Outcome =
  | {
      report: Report;
      bytes?: Uint8Array;
      /** The other files that an assembly was read from. */
      references: string[];
    }
  | { failure: Failure };

let crew: Crew | undefined;

export default async function work({ path, source: piped, options, helpers = 0, stages }: Task): Promise<Outcome> {
  if (helpers > 0) setCrew((crew ??= crewOf(helpers)));
  const references: string[] = [];
  const readFile = (reference: string): Uint8Array | undefined => {
    const found = findBeside(path, reference);
    if (found === undefined) return undefined;
    references.push(found);
    return readInput(found);
  };
  const onStage = (stage: Stage): void => stages?.postMessage(stage);
  try {
    onStage('read');
    const source = piped ?? readInput(path);
    const settings = { ...options, name: stemOf(path), readFile, onStage };
    const result = options.format ? await convert(source, settings) : { report: await inspect(source, settings) };
    return { ...result, references };
  } catch (error) {
    return { failure: failureOf(error) };
  }
}
