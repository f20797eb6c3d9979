import { curvatureColour } from '@polypatch/core';
import type { JSX } from 'preact';
import { Color } from 'three';
import type { Stage } from '../stage/stage.js';
import { figure, millimetres } from './format.js';

const STOPS = 16;

/** Says what the colours or lines of the present shading stand for. */
export function LegendView({ stage }: { stage: Stage }): JSX.Element | null {
  const [legend, measures] = [stage.legend.value, stage.measures.value];
  if (!legend || !measures) return null;
  if (legend.shading === 'curvature') return <CurvatureLegend range={legend.range} />;
  const notes = {
    shaded: `Grid ${millimetres(measures.cell)}`,
    contours: 'spacing' in legend && `A line every ${millimetres(legend.spacing)}`,
    zebra: 'Stripes break at a crease',
    backFaces: 'Red is the inside',
  };
  return <p class="legend note">{notes[legend.shading]}</p>;
}

function CurvatureLegend({ range: [low, high] }: { range: readonly [number, number] }): JSX.Element {
  const stops = Array.from({ length: STOPS + 1 }, (_, stop) => {
    const [red, green, blue] = curvatureColour(low + ((high - low) * stop) / STOPS, [low, high]);
    return new Color(red, green, blue).getStyle();
  });
  return (
    <figure class="legend float">
      <figcaption>
        Mean curvature <small>1/mm</small>
      </figcaption>
      <div class="ramp" style={{ backgroundImage: `linear-gradient(to right, ${stops.join()})` }} />
      <div class="ticks">
        {[low, (low + high) / 2, high].map((value, index) => (
          <span key={index}>{figure(value)}</span>
        ))}
      </div>
    </figure>
  );
}
