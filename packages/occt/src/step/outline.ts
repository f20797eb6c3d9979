/** The little that is read from a STEP file's text, because the kernel forgets it or learns it too late. */
export interface Outline {
  /** Each entity's place in the file, from 1, which is the kernel's number for it. */
  ranks: Map<number, number>;
  shells: { id: number; closed: boolean; faces: number[] }[];
  /** The product definitions that each one places. */
  placed: Map<number, number[]>;
}

const STRING_OR_COMMENT = /'[^']*'|\/\*[^]*?(?:\*\/|$)/g;
const ENTITY = new RegExp(`${STRING_OR_COMMENT.source}|#(\\d+)\\s*=\\s*(\\w*)`, 'g');

export function outlineOf(text: string): Outline {
  const outline: Outline = { ranks: new Map(), shells: [], placed: new Map() };
  let previous: RegExpExecArray | undefined;
  const finish = (end: number): void => {
    if (previous)
      note(outline, Number(previous[1]), previous[2], () =>
        referencesIn(text.slice((previous as RegExpExecArray).index + 1, end)),
      );
  };
  for (const match of text.matchAll(ENTITY)) {
    if (!match[1]) continue;
    finish(match.index);
    previous = match;
  }
  finish(text.length);
  return outline;
}

function note({ ranks, shells, placed }: Outline, id: number, type: string, references: () => number[]): void {
  ranks.set(id, ranks.size + 1);
  if (type === 'CLOSED_SHELL' || type === 'OPEN_SHELL')
    shells.push({ id, closed: type === 'CLOSED_SHELL', faces: references() });
  if (type === 'NEXT_ASSEMBLY_USAGE_OCCURRENCE') {
    const [parent, child] = references();
    if (!placed.get(parent)?.push(child)) placed.set(parent, [child]);
  }
}

function referencesIn(record: string): number[] {
  return Array.from(record.replace(STRING_OR_COMMENT, '').matchAll(/#(\d+)/g), ([, id]) => Number(id));
}
