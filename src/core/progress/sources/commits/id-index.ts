/** Finds known ids in the text of a commit message. Ids and text are both in lower case. */

/** An id that was found, and where it stands in the text. */
export interface FoundId {
  id: string;
  start: number;
  end: number;
}

const WORD = /[\p{L}\p{N}]+/gu;
const STARTS_WITH_WORD = /^[\p{L}\p{N}]/u;
/** Each length that an id has is tried in turn, so longer ids than this are not looked for. */
const LONGEST_ID = 100;

/** A set of ids, arranged so that looking for them costs about the same however many there are. */
export class IdIndex {
  private readonly ids: Set<string>;
  /** The lengths that the ids have, longest first. */
  private readonly lengths: number[];
  /** The first word of each id. Most words of a message start no id, and are passed over at once. */
  private readonly firstWords: Set<string>;

  constructor(ids: Iterable<string>) {
    this.ids = new Set(ids);
    this.lengths = [...new Set([...this.ids].map((id) => id.length))]
      .filter((length) => length <= LONGEST_ID)
      .sort((a, b) => b - a);
    this.firstWords = new Set([...this.ids].flatMap((id) => id.match(WORD)?.[0] ?? []));
  }

  has(id: string): boolean {
    return this.ids.has(id);
  }

  /** Returns the longest id that begins at `start` and does not end in the middle of a word. */
  idAt(text: string, start: number): string | undefined {
    for (const length of this.lengths) {
      const end = start + length;
      if (length === 0 || end > text.length) continue;
      const id = text.slice(start, end);
      if (this.ids.has(id) && !STARTS_WITH_WORD.test(text.slice(end, end + 2))) return id;
    }
    return undefined;
  }

  /** Returns every id that stands in `text` as whole words, from left to right. `m1` is not found in `m10`. */
  findAll(text: string): FoundId[] {
    const found: FoundId[] = [];
    for (const { 0: word, index: start } of text.matchAll(WORD)) {
      const isInsideLast = start < (found.at(-1)?.end ?? 0);
      const id = !isInsideLast && this.firstWords.has(word) ? this.idAt(text, start) : undefined;
      if (id !== undefined) found.push({ id, start, end: start + id.length });
    }
    return found;
  }
}
