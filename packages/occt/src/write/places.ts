import { vectorAt } from '@polypatch/core/internal';

/** Names a vertex by its position, which is bit for bit the same in every face, edge and piece that has it. */
export const placeAt = (positions: Float64Array, i: number): string => vectorAt(positions, i).join();
