import type { Vec3 } from './math/vec3.js';

/** The base of every error that polypatch raises on purpose. Its message is one line, fit to show to a user. */
export class PolypatchError extends Error {
  override name = 'PolypatchError';
}

/** A file, curve or mesh is malformed, or of a kind that polypatch does not read. */
export class InvalidInputError extends PolypatchError {
  override name = 'InvalidInputError';
}

/** An option has a value that makes no sense. */
export class InvalidOptionError extends PolypatchError {
  override name = 'InvalidOptionError';
}

/** The input is past one of the stated `LIMITS`. */
export class LimitError extends PolypatchError {
  override name = 'LimitError';
}

/** Two curves that should meet do not. */
export class OpenLoopError extends InvalidInputError {
  override name = 'OpenLoopError';

  constructor(
    message: string,
    /** The distance between the two ends. */
    readonly gap: number,
    /** The end that is left hanging. */
    readonly place: Vec3,
  ) {
    super(message);
  }
}

/** @throws {InvalidOptionError} Unless an option's value is among its choices. */
export function assertOneOf(option: string, value: string, choices: readonly string[]): void {
  if (choices.includes(value)) return;
  throw new InvalidOptionError(`"${value}" is no choice for ${option}. Give one of: ${choices.join(', ')}.`);
}
