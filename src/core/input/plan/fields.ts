import { inputWarning, inputError, inputNotice, type Finding } from '../../base/finding.js';
import { groupBy, memoize } from '../../base/lists.js';
import { code, fold, nearest } from '../../base/words.js';
import { isBlank, toPlain, type Mapping, type Pair } from '../files/yaml-tree.js';

/** Collects the faults of one file. */
export class Faults {
  /** A file repeats a handful of keys. */
  readonly fold = memoize(fold);

  constructor(
    readonly file: string,
    readonly findings: Finding[],
  ) {}

  add(line: number, message: string, remedy: string): void {
    this.findings.push(inputError({ file: this.file, line }, { message, remedy }));
  }

  warn(line: number, message: string, remedy: string): void {
    this.findings.push(inputWarning({ file: this.file, line }, { message, remedy }));
  }

  notice(line: number, message: string, remedy: string): void {
    this.findings.push(inputNotice({ file: this.file, line }, { message, remedy }));
  }

  misspelt(pair: Pair, meant: string): void {
    const message = `The key ${code(pair.key)} looks like ${code(meant)}, and would be ignored.`;
    this.add(pair.line, message, `Rename it to ${code(meant)}.`);
  }
}

const NONE: readonly Pair[] = [];

/** A map's keys, in any letter case and with any separators. */
export class Fields {
  private readonly byKey: Map<string, Pair[]>;

  constructor(
    readonly node: Mapping,
    private readonly faults: Faults,
  ) {
    this.byKey = groupBy(node.pairs, (pair) => faults.fold(pair.key));
  }

  /** The pair under any of `keys` (folded). Two that say different things are a fault. */
  get(...keys: string[]): Pair | undefined {
    return this.agreed(this.pairsUnder(keys), 'add');
  }

  /** As `get`, for keys that never stop a run: a blank is passed over, and two that differ draw a notice. */
  optional(keys: readonly string[], faults = this.faults): Pair | undefined {
    const found = this.pairsUnder(keys);
    if (found === NONE) return undefined;
    return this.agreed(
      found.filter((pair) => !isBlank(pair.value)),
      'notice',
      faults,
    );
  }

  private pairsUnder(keys: readonly string[]): readonly Pair[] {
    let found = NONE;
    for (const key of keys) {
      const pairs = this.byKey.get(key);
      if (pairs) found = found === NONE ? pairs : found.concat(pairs);
    }
    return found;
  }

  /** Whether any of `keys` (folded) is there, even blank. */
  has(keys: readonly string[]): boolean {
    return this.pairsUnder(keys) !== NONE;
  }

  private agreed(found: readonly Pair[], report: 'add' | 'notice', faults = this.faults): Pair | undefined {
    if (found.length < 2) return found[0];
    const own = found.filter((pair) => pair.owner === this.node);
    const [first = found[0], ...others] = own;
    const meaning = (pair?: Pair): string => JSON.stringify(pair && toPlain(pair.value));
    const rival = others.find((pair) => meaning(pair) !== meaning(first));
    if (first && rival) {
      const message = `${code(rival.key)} means the same as ${code(first.key)} on line ${first.line}, but they differ.`;
      faults[report](rival.line, message, 'Keep one of them.');
    }
    return first;
  }

  /** The pairs whose keys (folded) match. */
  pairsMatching(pattern: RegExp): Pair[] {
    return this.node.pairs.filter((pair) => pattern.test(this.faults.fold(pair.key)));
  }

  /** A pair whose key is a slip of the finger away from one of `keys` (folded). */
  nearMiss(...keys: string[]): Pair | undefined {
    for (const [key, pairs] of this.byKey) {
      if (!keys.includes(key) && nearest(key, keys, key.length > 8 ? 2 : 1)) return pairs[0];
    }
    return undefined;
  }
}

/** A milestone that has been told apart from the others, and not yet read. */
export interface Named {
  id: string;
  name: string;
  fields: Fields;
  line: number;
}
