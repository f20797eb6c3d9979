import { InvalidInputError, type Model, parseNetwork } from '@polypatch/core';
import { asCharacters } from './bytes.js';
import { decodeUtf8 } from './text.js';

/** Reads a JSON curve network. Only its name can suffer from a wrong code page, so that is a warning. */
export function readNetwork(bytes: Uint8Array, name?: string): Model {
  const text = decodeUtf8(bytes);
  const model = parseNetwork(parseJson(text ?? asCharacters(bytes)), name);
  if (text === undefined) model.warnings.push('The file is not UTF-8, so its name was read as Windows-1252.');
  return model;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = (error as Error).message.replace(/\s+/g, ' ');
    throw new InvalidInputError(`The file is not valid JSON (${cause}). Correct it, and save it as UTF-8.`);
  }
}
