import type { Report } from '@polypatch/convert';
import type { Exported, ExportOptions } from '@polypatch/three';
import type { ViewerFile } from '../extension.js';
import type { OpenModel } from './open-model.js';
import type { Session } from './session.js';
import type { TaskContext } from './tasks.js';

export type Download = 'glb' | 'step' | 'report';

const TYPES = { glb: 'model/gltf-binary', step: 'model/step', report: 'application/json' };
const LABELS = { glb: 'the GLB', step: 'the STEP file', report: 'the report' };

/** Writes the result in the worker. `warnings` holds only what writing added. */
export async function write(
  session: Session,
  open: OpenModel,
  options: ExportOptions & { format: 'glb' | 'step' },
  onProgress?: TaskContext['onProgress'],
): Promise<ViewerFile & Exported<Report> & { warnings: string[] }> {
  const known = new Set(open.object.model.warnings);
  const { bytes, report } = await session.loader.exportAsync<Report>(open.object, options, onProgress);
  // The suffix keeps a STEP file from taking the place of its source.
  const name = options.format === 'glb' ? `${open.stem}.glb` : `${open.stem}-filled.step`;
  return { name, bytes, report, warnings: report.warnings.filter((warning) => !known.has(warning)) };
}

export async function download(session: Session, kind: Download, up: 'y' | 'z'): Promise<void> {
  const open = session.result.peek();
  if (!open || session.tasks.has('export')) return;

  const work = async ({ onProgress }: TaskContext): Promise<void> => {
    const format = kind === 'step' ? 'step' : 'glb';
    const { name, bytes, report, warnings } = await write(session, open, { format, up }, onProgress);
    if (kind === 'report') {
      const text = JSON.stringify({ version: 1, files: [{ input: open.name, output: name, ...report }] }, null, 2);
      return save(`${open.stem}.report.json`, new Blob([`${text}\n`], { type: TYPES.report }));
    }
    save(name, new Blob([bytes], { type: TYPES[kind] }));
    if (warnings.length > 0)
      session.notice.value = { kind: 'error', message: `${name} was saved. ${warnings.join(' ')}` };
  };
  await session.tasks.run({ kind: 'export', label: `Writing ${LABELS[kind]}` }, work, session.showError);
}

function save(name: string, blob: Blob): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
