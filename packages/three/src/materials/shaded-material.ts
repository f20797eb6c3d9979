import {
  type IUniform,
  MeshStandardMaterial,
  type MeshStandardMaterialParameters,
  UniformsUtils,
  type WebGLProgramParametersWithUniforms,
} from 'three';
import { SURFACE } from '../scene/palette.js';

/** GLSL to splice into the standard material. */
export interface Shading {
  /** Declarations for the vertex shader, and statements that run once `transformed` is known. */
  vertex?: { head: string; body: string };
  /** Declarations for the fragment shader, and statements that may change `diffuseColor` once `normal` is known. */
  fragment: { head: string; body: string };
}

/** A lit material whose colour a piece of GLSL decides. It is for `WebGLRenderer`. */
export class ShadedMaterial<Uniforms extends Record<string, IUniform>> extends MeshStandardMaterial {
  readonly #shading: Shading;

  constructor(
    shading: Shading,
    protected readonly values: Uniforms,
    parameters: MeshStandardMaterialParameters,
  ) {
    super({ ...SURFACE, ...parameters });
    this.#shading = shading;
  }

  override onBeforeCompile(shader: WebGLProgramParametersWithUniforms): void {
    const { vertex = { head: '', body: '' }, fragment } = this.#shading;
    Object.assign(shader.uniforms, this.values);
    shader.vertexShader = `${vertex.head}\n${after(shader.vertexShader, 'project_vertex', vertex.body)}`;
    shader.fragmentShader = `${fragment.head}\n${after(shader.fragmentShader, 'normal_fragment_maps', fragment.body)}`;
  }

  override customProgramCacheKey(): string {
    return this.#shading.fragment.body;
  }

  override copy(source: this): this {
    const copies = UniformsUtils.clone(source.values);
    for (const [name, uniform] of Object.entries(this.values)) uniform.value = copies[name].value;
    return super.copy(source);
  }
}

const after = (shader: string, chunk: string, code: string): string =>
  shader.replace(`#include <${chunk}>`, (include) => `${include}\n{\n${code}\n}`);
