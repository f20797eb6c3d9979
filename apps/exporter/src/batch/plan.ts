import type { Format } from '@polypatch/convert';
import { InvalidOptionError } from '@polypatch/core';
import { identityOf, isInside, statOf } from '../files/identity.js';
import type { Shard } from '../option-values.js';
import type { Flags } from '../options.js';
import { compareText, findInputs, type Input } from './find-inputs.js';
import { type Destination, destinationOf, outputsOf } from './outputs.js';

export interface Job extends Input {
  /** Absent when the file is only inspected. */
  output?: string;
}

export interface Plan {
  jobs: Job[];
  format?: Format;
}

/**
 * Decides what is read and where it is written, before any of the work. The whole batch is planned before a shard is
 * taken from it, so that shards agree on the names.
 *
 * @throws {InvalidOptionError} If an input would be overwritten, or `-o` does not suit the inputs.
 */
export function planBatch(paths: string[], flags: Flags, writes: boolean): Plan {
  const inputs = findInputs(paths);
  const destination = writes ? destinationOf(inputs, flags) : undefined;
  const jobs = destination ? withOutputs(withoutEarlierOutputs(inputs, paths, destination), destination) : inputs;
  assertNothingIsLost(jobs, flags.report);
  return { jobs: flags.shard ? shardOf(jobs, flags.shard) : jobs, format: destination?.format };
}

function withOutputs(inputs: Input[], destination: Destination): Job[] {
  const outputs = outputsOf(inputs, destination);
  return inputs.map((input, index) => (input.error ? input : { ...input, output: outputs[index] }));
}

/** With `fill . -o out --format step`, a second run would otherwise take the results of the first for inputs. */
function withoutEarlierOutputs(inputs: Input[], paths: string[], { folder, format }: Destination): Input[] {
  if (folder === undefined || !paths.every((path) => isInside(path, folder))) return inputs;
  return inputs.filter(({ path }) => !(isInside(folder, path) && path.endsWith(`.${format}`)));
}

function assertNothingIsLost(jobs: Job[], report?: string): void {
  const inputs = new Set(jobs.filter(({ path }) => statOf(path)).map(({ path }) => identityOf(path)));
  const outputs = jobs.flatMap(({ output }) => output ?? []);
  const overwritten = outputs.find((output) => inputs.has(identityOf(output)));
  if (overwritten) {
    throw new InvalidOptionError(
      `${overwritten} is an input, and is never overwritten. Give -o another name or folder.`,
    );
  }
  if (report !== undefined && [...inputs, ...outputs.map(identityOf)].includes(identityOf(report))) {
    throw new InvalidOptionError(`${report} is an input or an output. Give --report another name.`);
  }
}

/** Deals the files out like cards, in the order of their places, which do not depend on where a folder is mounted. */
function shardOf(jobs: Job[], { index, count }: Shard): Job[] {
  const ordered = jobs.toSorted((a, b) => compareText(a.place, b.place) || compareText(a.path, b.path));
  return ordered.filter((_, position) => position % count === index - 1);
}
