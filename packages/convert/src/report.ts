import type { FilledModel, FilledPart, Hole, Instance } from '@polypatch/core';
import type { Stage } from './options.js';

/** What became of one file. It is plain JSON, and its lengths are in millimetres. */
export interface Report {
  /** `incomplete` if a hole could not be filled, or if a part written as STEP or BREP is not valid. */
  status: 'ok' | 'incomplete';
  /** The length unit of the source. */
  unit: string;
  warnings: string[];
  /** The time spent in each stage, from `convert` and `inspect`. */
  seconds?: Record<Stage, number>;
  /** With curvature shading, the mean curvatures at the two ends of the colour scale, in 1/mm. */
  curvatureRange?: [low: number, high: number];
  parts: PartReport[];
}

export interface PartReport extends Pick<FilledPart, 'name' | 'watertight' | 'volume'> {
  /** How often the assembly places the part. */
  instances: number;
  /** For STEP and BREP, whether the part as written passes the kernel's validity check. */
  valid?: boolean;
  holes: HoleReport[];
}

export interface HoleReport extends Omit<Hole, 'outlines' | 'patch'> {
  /** For STEP and BREP, the largest distance from the patch to the faces that were fitted to it. */
  fitError?: number;
}

/** Lists the parts and holes of a model, without their geometry. */
export function reportOf(model: FilledModel): Report {
  const instances = countInstances(model);
  const failed = model.parts.some(({ holes }) => holes.some(({ status }) => status === 'failed'));
  return {
    status: failed ? 'incomplete' : 'ok',
    unit: model.unit,
    warnings: [...model.warnings],
    parts: model.parts.map(({ name, watertight, volume, holes }, index) =>
      withoutUndefined({ name, instances: instances[index], watertight, volume, holes: holes.map(reportHole) }),
    ),
  };
}

function reportHole(hole: Hole): HoleReport {
  const { id, status, method, sides, size, centre, rim, reason, warning, face, distance } = hole;
  return withoutUndefined({ id, status, method, sides, size, centre, rim, reason, warning, face, distance });
}

function countInstances({ parts, roots }: FilledModel): number[] {
  const counts = parts.map(() => 0);
  const visit = ({ part, children }: Instance): void => {
    if (part !== undefined) counts[part]++;
    children.forEach(visit);
  };
  roots.forEach(visit);
  return counts;
}

const withoutUndefined = <Fields extends object>(fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
