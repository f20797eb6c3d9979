export { InvalidInputError, InvalidOptionError, LimitError, PolypatchError } from '@polypatch/core';
export { convert, inspect } from './convert.js';
export { exportModel } from './export-model.js';
export { openModel } from './open-model.js';
export type {
  ConvertOptions,
  ExportOptions,
  Format,
  InspectOptions,
  OpenOptions,
  OutputOptions,
  Stage,
} from './options.js';
export {
  type BodyReport,
  type ConvertResult,
  type HoleReport,
  type PartReport,
  type Report,
  reportOf,
} from './report.js';
