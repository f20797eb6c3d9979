import { effect, signal, untracked } from '@preact/signals';
import { Box3, Group, Quaternion, Raycaster, Vector3 } from 'three';
import type { OpenModel } from '../state/open-model.js';
import type { Session } from '../state/session.js';
import type { ViewSettings } from '../state/view-settings.js';
import { Floor } from './floor.js';
import { type Legend, Looks } from './looks.js';
import { Navigator } from './navigator.js';
import { directionTo, sampleVertices } from './sight.js';
import { Viewport } from './viewport.js';

/** A pointer that moves further than this between press and release turns the model, and picks nothing. */
const CLICK_PIXELS = 5;

/** Keeps the 3D picture in step with the session and the view settings. */
export class Stage {
  readonly viewport = new Viewport(() => this.#beforeDraw());
  readonly navigator = new Navigator(this.viewport.camera, this.viewport.canvas, () => this.viewport.requestDraw());
  readonly legend = signal<Legend | undefined>();
  /** The model's extent along its own axes, and the width of the floor's cells. */
  readonly measures = signal<{ size: Vector3; cell: number } | undefined>();
  /** Turns the model's axes into the camera's. */
  readonly orientation = signal(new Quaternion());
  readonly #turntable = new Group();
  readonly #floor = new Floor();
  readonly #looks = new Looks();
  readonly #box = new Box3();

  constructor(
    private readonly session: Session,
    private readonly view: ViewSettings,
  ) {
    this.viewport.scene.add(this.#turntable, this.#floor);
    let placed: [OpenModel | undefined, string] | undefined;
    effect(() => {
      const [open, up] = [session.shown.value, view.up.value];
      const isNew = placed?.[0] !== open || placed?.[1] !== up;
      placed = [open, up];
      if (isNew) untracked(() => this.#place(open));
      if (open) this.#dress(open);
      // At once for a new model: the downloads are enabled next, and it must show by then.
      if (isNew) untracked(() => this.viewport.draw());
      else this.viewport.requestDraw();
    });
    this.#listen(this.viewport.canvas);
  }

  /** Selects a hole and flies to it. With no instance given, it also turns to where the hole can be seen. */
  reveal(id: number, instance?: number): void {
    const controller = this.session.shown.peek()?.controller;
    if (!controller) return;
    controller.select(id);
    const reach = 2 * this.#box.getSize(new Vector3()).length();
    const { direction } = this.navigator;
    const from = instance === undefined ? directionTo(controller, id, direction, reach) : direction;
    this.navigator.frame(controller.outlinesOf(id, instance).flat(), from, 2.2);
  }

  #place(open: OpenModel | undefined): void {
    this.#turntable.clear().rotation.set(0, 0, 0);
    this.#floor.visible = open !== undefined;
    this.legend.value = this.measures.value = undefined;
    if (!open) return;
    const size = this.#box.setFromObject(this.#turntable.add(open.object), true).getSize(new Vector3());
    if (this.view.up.value === 'z') this.#turntable.rotateX(-Math.PI / 2);
    this.#box.applyMatrix4(this.#turntable.matrix.makeRotationFromEuler(this.#turntable.rotation));
    this.measures.value = { size, cell: this.#floor.layUnder(this.#box) };
    this.navigator.reset(this.#box, sampleVertices(open.object));
  }

  #dress(open: OpenModel): void {
    const { highlight, edges, theme } = this.view;
    const { shading } = open;
    // Read for their changes alone, each of which needs a new picture.
    void [open.model.value, open.selected.value, open.previewed.value];
    const object = open.showsBefore.value ? open.before : open.object;
    this.#turntable.clear().add(object, open.controller.helper);
    open.controller.materials.filled.visible = open.showsBefore.value
      ? !open.isResurfaced
      : highlight.value && shading.value === 'shaded';

    const { x, y, z } = this.#box.getSize(new Vector3());
    const look = { shading: shading.value, highlight: highlight.value, edges: edges.value, theme: theme.value };
    this.legend.value = this.#looks.apply(object, { ...look, height: Math.max(y, (x + z) / 100) });
  }

  #beforeDraw(): void {
    this.navigator.update();
    this.orientation.value = this.viewport.camera.quaternion.clone().invert().multiply(this.#turntable.quaternion);
  }

  #listen(canvas: HTMLCanvasElement): void {
    new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width === 0 || contentRect.height === 0) return;
      this.viewport.resize(contentRect.width, contentRect.height);
      if (this.navigator.isFitted) this.navigator.fit(undefined, false);
      this.viewport.draw();
    }).observe(canvas);

    let pressed: PointerEvent | undefined;
    canvas.addEventListener('pointerdown', (event) => (pressed = event));
    canvas.addEventListener('click', (event) => {
      const controller = this.session.shown.peek()?.controller;
      if (!controller || !pressed || Math.hypot(event.x - pressed.x, event.y - pressed.y) > CLICK_PIXELS) return;
      const raycaster = new Raycaster();
      raycaster.setFromCamera(this.viewport.locate(event), this.viewport.camera);
      const pick = controller.pick(raycaster);
      if (pick) this.reveal(pick.hole.id, pick.instance);
      else controller.select(undefined);
    });
  }
}
