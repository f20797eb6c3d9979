import type { JSX } from 'preact';
import { Vector3 } from 'three';
import type { Stage } from '../stage/stage.js';

const AXES = [
  { name: 'X', colour: '#e5484d' },
  { name: 'Y', colour: '#30a46c' },
  { name: 'Z', colour: '#3b82f6' },
];

/** The model's own axes, as the camera sees them. */
export function Axes({ stage }: { stage: Stage }): JSX.Element {
  const tips = AXES.map((axis, index) => ({
    ...axis,
    tip: new Vector3().setComponent(index, 26).applyQuaternion(stage.orientation.value),
  }));
  return (
    <svg class="axes" viewBox="-36 -36 72 72" aria-hidden="true">
      {tips
        .sort((a, b) => a.tip.z - b.tip.z)
        .map(({ name, colour, tip: { x, y } }) => (
          <g key={name}>
            <line x2={x} y2={-y} stroke={colour} />
            <circle cx={x} cy={-y} r="7.5" fill={colour} />
            <text x={x} y={-y}>
              {name}
            </text>
          </g>
        ))}
    </svg>
  );
}
