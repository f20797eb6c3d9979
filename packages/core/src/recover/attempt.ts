/**
 * Runs one step of the search for lost faces, and gives nothing if it throws. Degenerate geometry then costs the
 * reconstructions of that step alone, and its loops are still filled in other ways.
 */
export function attempt<Result>(step: () => Result): Result | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}
