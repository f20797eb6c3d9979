export const STRING_OR_COMMENT = /(?:'[^']*')+|\/\*[^]*?(?:\*\/|$)/g;
const ENTITY = new RegExp(`${STRING_OR_COMMENT.source}|#(\\d+)\\s*=\\s*(\\w*)`, 'g');
const RECORD_END = new RegExp(`${STRING_OR_COMMENT.source}|;`, 'g');

/** An index of a STEP file's text, for the little that the kernel forgets, ignores or learns too late. */
export class Outline {
  /** Each entity's place in the file, from 1, which is the kernel's number for it. */
  readonly ranks = new Map<number, number>();
  private readonly starts: number[] = [];
  private readonly idsByType = new Map<string, number[]>();

  constructor(private readonly text: string) {
    for (const { 1: digits, 2: type, index } of text.matchAll(ENTITY)) {
      if (!digits) continue;
      const id = Number(digits);
      this.ranks.set(id, this.starts.push(index));
      if (!this.idsByType.get(type)?.push(id)) this.idsByType.set(type, [id]);
    }
  }

  /** The entities of a type, such as `CLOSED_SHELL`. Those of several types at once are under the empty string. */
  ofType(type: string): number[] {
    return this.idsByType.get(type) ?? [];
  }

  /** The parameters of an entity, without its strings. Empty if there is no such entity. */
  record(id: number): string {
    const text = this.text.slice(...this.span(id)).replace(STRING_OR_COMMENT, '');
    return text.slice(text.indexOf('('));
  }

  references(id: number): number[] {
    return Array.from(this.record(id).matchAll(/#(\d+)/g), ([, digits]) => Number(digits));
  }

  /** The file's text, with other records for some entities. */
  withRecords(records: Map<number, string>): string {
    const edits = [...records].map(([id, record]) => ({ span: this.span(id), text: `#${id}=${record}` }));
    let end = 0;
    const pieces = edits
      .sort((a, b) => a.span[0] - b.span[0])
      .map(({ span, text }) => {
        const kept = this.text.slice(end, span[0]);
        end = span[1];
        return kept + text;
      });
    return pieces.join('') + this.text.slice(end);
  }

  /** From an entity's `#` up to its semicolon. */
  private span(id: number): [start: number, end: number] {
    const rank = this.ranks.get(id);
    if (rank === undefined) return [0, 0];
    const start = this.starts[rank - 1];
    for (const { 0: token, index } of this.text.slice(start, this.starts[rank]).matchAll(RECORD_END)) {
      if (token === ';') return [start, start + index];
    }
    return [start, this.starts[rank] ?? this.text.length];
  }
}
