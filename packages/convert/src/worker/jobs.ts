import {
  type FilledModel,
  fillHoles,
  type FillOptions,
  findFeatures,
  type FoundFeature,
  type Model,
  resurface,
} from '@polypatch/core';
import { exportModel } from '../export-model.js';
import type { ConvertResult } from '../report.js';
import { openModel } from '../open-model.js';
import type { OpenOptions, OutputOptions } from '../options.js';
import { type JobContext, prepareKernel } from './kernel.js';

interface SourceFile extends Pick<OpenOptions, 'name' | 'tolerance' | 'sew'> {
  bytes: Uint8Array;
  /** The files that an assembly refers to, by name. */
  files?: Record<string, Uint8Array>;
}

type Settings = FillOptions & { resurface?: boolean };

export const JOBS = {
  prepare: (_: unknown, context: JobContext): Promise<void> => prepareKernel(context),

  /** One message carries both models, so that the arrays which they share are copied once. */
  async open(
    { file, settings }: { file: SourceFile; settings: Settings },
    context: JobContext,
  ): Promise<{ source: Model; model: FilledModel }> {
    const source = await openModel(file.bytes, { ...openOptions(file), ...context });
    return { source, model: JOBS.fill({ source, settings }, context) };
  },

  fill({ source, settings }: { source: Model; settings: Settings }, { onStage }: JobContext): FilledModel {
    onStage('fill');
    const isWireframe = source.parts.every(({ faces }) => faces.length === 0);
    return (settings.resurface ?? isWireframe) ? resurface(source, settings) : fillHoles(source, settings);
  },

  features: ({ source }: { source: Model }): FoundFeature[][] => findFeatures(source),

  export(
    { model, file, options }: { model: FilledModel; file?: SourceFile; options: OutputOptions },
    context: JobContext,
  ): Promise<ConvertResult> {
    return exportModel(model, { ...options, ...(file && openOptions(file)), source: file?.bytes, ...context });
  },
};

/** All curves are read, as the user may go on to resurface the model. */
function openOptions({ name, bytes: _, files = {}, ...settings }: SourceFile): OpenOptions {
  // A browser knows no folders, and the systems that write assemblies do not mind case.
  const keyOf = (path: string): string => path.replace(/.*[/\\]/, '').toLowerCase();
  const byName = new Map(Object.entries(files).map(([path, bytes]) => [keyOf(path), bytes]));
  const readFile = (path: string): Uint8Array | undefined =>
    Object.hasOwn(files, path) ? files[path] : byName.get(keyOf(path));
  return { ...settings, name: name?.replace(/\.\w+$/, ''), curves: 'all', readFile };
}
