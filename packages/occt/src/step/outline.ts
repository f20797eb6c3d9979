const STRING_OR_COMMENT = /'[^']*'|\/\*[^]*?(?:\*\/|$)/g;
const ENTITY = new RegExp(`${STRING_OR_COMMENT.source}|#(\\d+)\\s*=\\s*(\\w*)`, 'g');

/** An index of a STEP file's text, for the little that the kernel forgets, ignores or learns too late. */
export class Outline {
  /** Each entity's place in the file, from 1, which is the kernel's number for it. */
  readonly ranks = new Map<number, number>();
  private readonly starts: number[] = [];
  private readonly idsByType = new Map<string, number[]>();

  constructor(private readonly text: string) {
    for (const { 0: head, 1: digits, 2: type, index } of text.matchAll(ENTITY)) {
      if (!digits) continue;
      const id = Number(digits);
      this.ranks.set(id, this.starts.push(index + head.length));
      if (!this.idsByType.get(type)?.push(id)) this.idsByType.set(type, [id]);
    }
  }

  /** The entities of a type, such as `CLOSED_SHELL`. Those of several types at once are under the empty string. */
  ofType(type: string): number[] {
    return this.idsByType.get(type) ?? [];
  }

  /** The parameters of an entity, without its strings. Empty if there is no such entity. */
  record(id: number): string {
    const rank = this.ranks.get(id);
    if (rank === undefined) return '';
    const text = this.text.slice(this.starts[rank - 1], this.starts[rank]);
    return text.replace(STRING_OR_COMMENT, '').split(';', 1)[0];
  }

  references(id: number): number[] {
    return Array.from(this.record(id).matchAll(/#(\d+)/g), ([, digits]) => Number(digits));
  }
}
