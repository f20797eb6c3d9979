import {
  type Body,
  describeDiagnosis,
  type FaceSummary,
  type FilledModel,
  type FilledPart,
  type Hole,
  type Instance,
} from '@polypatch/core';
import type { Stage } from './options.js';

export interface ConvertResult {
  /** The whole output file. */
  bytes: Uint8Array;
  report: Report;
}

/** What became of one file. It is plain JSON, and its lengths are in millimetres. */
export interface Report {
  /**
   * `incomplete` if a hole could not be filled or a feature removed, geometry of the source is lost, a body that it declares closed stays
   * open, or a part written as STEP or BREP is not valid.
   */
  status: 'ok' | 'incomplete';
  /** The length unit of the source. */
  unit: string;
  /** What is wrong with the model and what filling does about it, in sentences. */
  diagnosis?: string[];
  warnings: string[];
  /** How many bodies, faces and placements are left out because the source marks them invisible. */
  hidden?: number;
  /** The time spent in each stage, from `convert` and `inspect`. */
  seconds?: Record<Stage, number>;
  /** With curvature shading, the mean curvatures at the two ends of the colour scale, in 1/mm. */
  curvatureRange?: [low: number, high: number];
  /** The bodies whose faces are spread over several parts. */
  bodies?: BodyReport[];
  parts: PartReport[];
}

export interface BodyReport extends Omit<Body, 'members'> {
  /** Indices into the report's parts. */
  parts: number[];
}

export interface PartReport extends Pick<FilledPart, 'name' | 'watertight' | 'volume' | 'duplicates' | 'features'> {
  /** How often the assembly places the part. */
  instances: number;
  /** For STEP and BREP, whether the part as written passes the kernel's validity check. */
  valid?: boolean;
  holes: HoleReport[];
  /** The faces of the source, if `inspect` is asked for them. */
  faces?: FaceSummary[];
}

export interface HoleReport extends Omit<Hole, 'outlines' | 'edges' | 'patch'> {
  /** For STEP and BREP, the largest distance from the patch to the faces that were fitted to it. */
  fitError?: number;
}

/** Lists the parts and holes of a model, without their geometry. */
export function reportOf(model: FilledModel): Report {
  const instances = countInstances(model);
  const failed = model.parts.some(
    ({ holes, features = [] }) =>
      holes.some(({ status }) => status === 'failed') || features.some(({ status }) => status === 'kept'),
  );
  return withoutUndefined<Report>({
    status: failed || model.incomplete ? 'incomplete' : 'ok',
    unit: model.unit,
    diagnosis: describeDiagnosis(model),
    warnings: [...model.warnings],
    hidden: model.hidden || undefined,
    bodies: model.bodies?.map((body) => reportBody(body, model)),
    parts: model.parts.map((part, index) => reportPart(part, instances[index])),
  });
}

function reportBody({ members, ...measures }: Body, { roots }: FilledModel): BodyReport {
  const partAt = ([root, ...path]: number[]): number | undefined =>
    path.reduce((instance, index) => instance.children[index], roots[root]).part;
  return withoutUndefined({ parts: [...new Set(members.flatMap((path) => partAt(path) ?? []))], ...measures });
}

function reportPart(
  { name, watertight, volume, duplicates, features, holes }: FilledPart,
  instances: number,
): PartReport {
  return withoutUndefined({ name, instances, watertight, volume, duplicates, features, holes: holes.map(reportHole) });
}

/** The fields that a person looks for come first. */
function reportHole({ id, kind, status, method, outlines, edges, patch, ...details }: Hole): HoleReport {
  return withoutUndefined({ id, kind, status, method, ...details });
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

export const withoutUndefined = <Fields extends object>(fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
