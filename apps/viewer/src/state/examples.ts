import type { LoadOptions } from '@polypatch/three';
import type { Session } from './session.js';
import { openUrl } from './sources.js';

const URLS = import.meta.glob<string>(['../../../../examples/*.step', '../../../../examples/pocket.json'], {
  query: '?url',
  import: 'default',
  eager: true,
});

export interface Example {
  file: string;
  title: string;
  description: string;
  options?: LoadOptions;
}

/** The first is a JSON network, so the page has a picture without the kernel. */
export const EXAMPLES: Example[] = [
  {
    file: 'pocket.json',
    title: 'Pocket',
    description: 'Five patches over a curve network',
    options: { tolerance: '0.02%' },
  },
  { file: 'rounded-corner.step', title: 'Rounded corner', description: 'Where three fillets meet' },
  { file: 'five-sided.step', title: 'Five-sided opening', description: 'One Coons patch, five sides' },
  { file: 'six-sided.step', title: 'Six-sided opening', description: 'One Coons patch, six sides' },
  { file: 'bracket.step', title: 'Bracket', description: 'A lost face and a lost bore wall' },
];

export const openExample = (session: Session, { file, options }: Example): Promise<boolean> =>
  openUrl(session, URLS[`../../../../examples/${file}`], file, options);
