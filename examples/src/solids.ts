/** The examples that are modelled with the kernel. Each is a solid that has lost some faces. */
import type { Vec3 } from '@polypatch/core';
import type { Kernel, KernelObject as Shape } from '@polypatch/occt';
import { Modeller } from './modeller.js';

/** A box with every edge rounded, without the ball at one corner. */
export function roundedCorner(kernel: Kernel): Shape {
  const make = new Modeller(kernel);
  const box = make.fillet(make.box([0, 0, 0], [70, 50, 40]), 14, () => true);
  return make.without(box, ([x, y, z]) => x > 56 && y < 14 && z > 26);
}

/** A bearing bracket without the wall of its bore and the top of its base, which has five islands. */
export function bracket(kernel: Kernel): Shape {
  const make = new Modeller(kernel);
  const base = make.fillet(make.box([-45, -28, 0], [45, 28, 8]), 10, ([, , z]) => Math.abs(z - 4) < 1e-6);
  const tower = make.fuse(make.box([-20, -11, 4], [20, 11, 36]), make.cylinder([0, -11, 36], [0, 1, 0], 20, 22));
  const boltHoles = [-34, 34].flatMap((x) => [-16, 16].map((y) => make.cylinder([x, y, -1], [0, 0, 1], 4, 10)));
  const bore = make.cylinder([0, -12, 36], [0, 1, 0], 11, 24);
  const whole = [bore, ...boltHoles].reduce((shape, tool) => make.cut(shape, tool), make.fuse(base, tower));

  const isAt = (point: Vec3, place: Vec3): boolean => point.every((x, k) => Math.abs(x - place[k]) < 0.1);
  return make.without(whole, (centre) => isAt(centre, [0, 0, 36]) || isAt(centre, [0, 0, 8]));
}
