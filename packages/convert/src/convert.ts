import { type FilledModel, fillHoles, listFaces, type Model, resurface } from '@polypatch/core';
import { exportModel } from './export-model.js';
import { openModel } from './open-model.js';
import { type ConvertOptions, formatOf, type InspectOptions, type OpenOptions } from './options.js';
import { fillByRecipe, withRecipe } from './replay.js';
import { type ConvertResult, type Report, reportOf } from './report.js';
import { Stopwatch } from './stopwatch.js';

/**
 * The whole job: the bytes of a CAD file in, and a model with its holes filled out, with a report. A hole that cannot
 * be filled is no error: it stays open, and the report's status is `incomplete`.
 *
 * @throws {InvalidInputError} If the file is empty, cut off, damaged, of another kind or without faces.
 * @throws {InvalidOptionError} If an option has a value that is not allowed, or a recipe does not fit the model.
 * @throws {LimitError} If the file is past one of the `LIMITS`.
 * @example
 * const { bytes, report } = await convert(await readFile('wing.step'));
 * await writeFile('wing.glb', bytes);
 */
export async function convert(source: Uint8Array | ArrayBuffer, options: ConvertOptions = {}): Promise<ConvertResult> {
  const format = formatOf(options);
  const stopwatch = new Stopwatch(options.onStage);
  const settings = settingsOf(options, stopwatch);
  const model = fill(await open(source, settings), settings);
  const { bytes, report } = await exportModel(model, { ...settings, format, source });
  return { bytes, report: withSeconds(report, stopwatch) };
}

/** The report that {@link convert} would give, with the same hole ids, without the cost of writing. */
export async function inspect(source: Uint8Array | ArrayBuffer, options: InspectOptions = {}): Promise<Report> {
  const stopwatch = new Stopwatch(options.onStage);
  const settings = settingsOf(options, stopwatch);
  const model = await open(source, settings);
  const report = reportOf(fill(model, settings));
  if (options.faces) listFaces(model).forEach((faces, part) => (report.parts[part].faces = faces));
  return withSeconds(report, stopwatch);
}

function settingsOf(given: ConvertOptions, { onStage }: Stopwatch): ConvertOptions & OpenOptions {
  const options = withRecipe(given);
  const { resurface, plug, removeFaces, faces, recipe } = options;
  // Whatever takes faces out needs the curves round them. The web app reads all curves, so a replay does too.
  const needsAllCurves = resurface || plug || removeFaces?.length || faces || recipe;
  return { ...options, curves: needsAllCurves ? 'all' : 'free', onStage };
}

/** The web app reads every file with Z up, and applies `up` only as it writes. A replay does the same. */
const open = (source: Uint8Array | ArrayBuffer, settings: InspectOptions): Promise<Model> =>
  openModel(source, settings.recipe ? { ...settings, up: undefined } : settings);

function fill(model: Model, settings: InspectOptions): FilledModel {
  settings.onStage?.('fill');
  const run = (): FilledModel => (settings.resurface ? resurface(model, settings) : fillHoles(model, settings));
  return settings.recipe ? fillByRecipe(settings.recipe, model, run) : run();
}

/** The long list of parts stays last, for those who read the JSON. */
function withSeconds({ parts, ...summary }: Report, stopwatch: Stopwatch): Report {
  return { ...summary, seconds: stopwatch.seconds(), parts };
}
