/** What `inspect` prints. */
import type { HoleReport, PartReport, Report } from '@polypatch/convert';
import { counted } from './print.js';

const HEADINGS = ['hole', 'sides', 'size (mm)', 'centre (mm)', 'outcome'];

export function listFile(input: string, { unit, parts, warnings }: Report): string[] {
  const holes = parts.reduce((sum, part) => sum + part.holes.length, 0);
  return [
    `${input}: ${counted(parts.length, 'part')}, ${counted(holes, 'hole')}, unit ${unit}`,
    ...parts.flatMap(listPart),
    ...warnings.map((warning) => `  warning: ${warning}`),
  ];
}

function listPart({ name, instances, watertight, volume, holes }: PartReport): string[] {
  const patched = holes.some(({ status }) => status === 'filled');
  const facts = [
    instances === 1 ? '' : counted(instances, 'instance'),
    `${watertight ? 'watertight' : 'not watertight'}${patched ? ' once filled' : ''}`,
    volume === undefined ? '' : `volume ${Number(volume.toPrecision(6))} mm³`,
  ];
  const table = holes.length > 0 ? aligned([HEADINGS, ...holes.map(rowOf)]) : [];
  return [`  ${name}: ${facts.filter(Boolean).join(', ')}`, ...table.map((row) => `    ${row}`)];
}

function rowOf({ id, sides, size, centre, status, method, reason }: HoleReport): string[] {
  // About three digits of the size, and the centre to the same place.
  const decimals = Math.min(12, Math.max(0, 2 - Math.floor(Math.log10(size))));
  const rounded = (value: number): string => String(Number(value.toFixed(decimals)));
  const outcome = status === 'filled' ? `filled by ${method}` : `${status}: ${reason}`;
  return [String(id), String(sides), rounded(size), centre.map(rounded).join(', '), outcome];
}

/** Numbers go to the right of their columns. The last column is prose. */
function aligned(rows: string[][]): string[] {
  const widths = HEADINGS.map((_, column) => rows.reduce((width, row) => Math.max(width, row[column].length), 0));
  return rows.map((row) => row.map((cell, k) => (k === row.length - 1 ? cell : cell.padStart(widths[k]))).join('  '));
}
