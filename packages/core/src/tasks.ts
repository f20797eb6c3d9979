/** All the work that a crew may be given. */
import type { Task } from './crew.js';
import { FINISH_CLOSED_PARTS, REPAIR_UNITS } from './repair/repair-model.js';
import { meshTrimmed } from './tessellate/tessellate-trimmed.js';

/** Takes the arguments of `meshTrimmed` for each face, or nothing for a face that is to be passed over. */
export const MESH_FACES: Task<(Parameters<typeof meshTrimmed> | undefined)[], ReturnType<typeof meshTrimmed>> = {
  name: 'mesh faces',
  prepare: (faces) => (index) => faces[index] && meshTrimmed(...faces[index]),
};

export const TASKS: readonly Task<never, unknown>[] = [MESH_FACES, FINISH_CLOSED_PARTS, REPAIR_UNITS];
