export { callKernel } from './kernel/errors.js';
export { type Kernel, KernelError, type KernelObject } from './kernel/kernel.js';
export { compileKernel, type KernelOptions, loadKernel, type WasmSource } from './kernel/load.js';
export { edgeToCurve, faceToLoops, type NurbsCurve } from './curves/edge-to-curve.js';
export type { CadFormat, ReadOptions, ShapeOptions } from './options.js';
export { readModel, shapeToModel } from './read-model.js';
export { type WriteOptions, writeSolids, type WrittenSolids } from './write/write-solids.js';
export type { WrittenPart } from './write/verdict.js';
