/** What the readers of a plan share: looking up a map's keys in any spelling, and collecting findings. */
import { inputWarning, inputError, inputNotice, type Finding } from '../../base/finding.js';
import { groupBy, memoize } from '../../base/lists.js';
import { code, fold, findNearest } from '../../base/words.js';
import { isBlank, toPlain, type Mapping, type Pair } from '../files/yaml-tree.js';

/** Collects the errors, warnings and notices about one file. */
export class Faults {
  /** `fold`, with its results remembered, since a file repeats a handful of keys. */
  readonly fold = memoize(fold);

  constructor(
    readonly file: string,
    readonly findings: Finding[],
  ) {}

  /** Records an error, which stops the run. */
  error(line: number, message: string, remedy: string): void {
    this.findings.push(inputError({ file: this.file, line }, { message, remedy }));
  }

  /** Records a warning: the input is usable, but may not be read as its author meant. */
  warn(line: number, message: string, remedy: string): void {
    this.findings.push(inputWarning({ file: this.file, line }, { message, remedy }));
  }

  /** Records a `clear-input` notice, which fails nothing. */
  notice(line: number, message: string, remedy: string): void {
    this.findings.push(inputNotice({ file: this.file, line }, { message, remedy }));
  }

  /** Records an error for a key that should be `meant`, where ignoring it would give wrong dates. */
  misspelt(pair: Pair, meant: string): void {
    const message = `The key ${code(pair.key)} looks like ${code(meant)}, and would be ignored.`;
    this.error(pair.line, message, `Rename it to ${code(meant)}.`);
  }
}

const NO_PAIRS: readonly Pair[] = [];

/** Records a finding of some severity. */
type Reporter = (line: number, message: string, remedy: string) => void;

/**
 * Looks up a map's keys, whatever their letter case and separators. Every method takes folded keys, such as the
 * `spellings` of a key in `PLAN_KEYS`.
 */
export class Fields {
  private readonly byKey: Map<string, Pair[]>;

  constructor(
    readonly node: Mapping,
    private readonly faults: Faults,
  ) {
    this.byKey = groupBy(node.pairs, (pair) => faults.fold(pair.key));
  }

  /**
   * Returns the pair under any of `keys`, even if it is blank, or undefined if there is none. The map's own
   * pairs outrank merged ones. If two of its own differ, an error is recorded and the first is returned.
   */
  get(...keys: string[]): Pair | undefined {
    const pairs = this.pairsUnder(keys);
    if (pairs.length < 2) return pairs[0];
    return this.chooseAmong(pairs, this.faults.error.bind(this.faults));
  }

  /**
   * Returns the pair under any of `keys` that is not blank, or undefined if there is none. It chooses among
   * several as `get` does, but two that differ get only a notice in `faults`, so the run goes on.
   */
  optional(keys: readonly string[], faults = this.faults): Pair | undefined {
    const found = this.pairsUnder(keys);
    if (found === NO_PAIRS) return undefined;
    const pairs = found.filter((pair) => !isBlank(pair.value));
    if (pairs.length < 2) return pairs[0];
    return this.chooseAmong(pairs, faults.notice.bind(faults));
  }

  /** Returns the first pair under any of `keys` that is not blank, or undefined if there is none. It reports nothing. */
  first(keys: readonly string[]): Pair | undefined {
    return this.pairsUnder(keys).find((pair) => !isBlank(pair.value));
  }

  /** Returns whether the map has any of `keys`, even blank. */
  has(keys: readonly string[]): boolean {
    return this.pairsUnder(keys) !== NO_PAIRS;
  }

  /** Returns whether the map has any of `keys` with a value that is not blank. */
  hasValue(keys: readonly string[]): boolean {
    return this.first(keys) !== undefined;
  }

  /** Returns the pairs whose folded keys match `pattern`. */
  pairsMatching(pattern: RegExp): Pair[] {
    return this.node.pairs.filter((pair) => pattern.test(this.faults.fold(pair.key)));
  }

  /**
   * Returns a pair whose key is not among `keys` but looks like a typo of one: one edit away, or up to two if
   * the written key has more than eight characters. Returns undefined if there is none.
   */
  findTypo(...keys: string[]): Pair | undefined {
    for (const [key, pairs] of this.byKey) {
      if (!keys.includes(key) && findNearest(key, keys, key.length > 8 ? 2 : 1)) return pairs[0];
    }
    return undefined;
  }

  /** Returns the pairs under all of `keys`. It allocates nothing in the usual case, where at most one key is there. */
  private pairsUnder(keys: readonly string[]): readonly Pair[] {
    let found = NO_PAIRS;
    for (const key of keys) {
      const pairs = this.byKey.get(key);
      if (pairs) found = found === NO_PAIRS ? pairs : found.concat(pairs);
    }
    return found;
  }

  /**
   * Returns the pair to read, of several that spell one key. The map's own pairs outrank those from a merge key, and
   * two of its own with different values are reported.
   */
  private chooseAmong(pairs: readonly Pair[], report: Reporter): Pair | undefined {
    const [first, ...rest] = pairs.filter((pair) => pair.owner === this.node);
    if (!first) return pairs[0];
    const serialise = (pair: Pair): string => JSON.stringify(toPlain(pair.value));
    const rival = rest.find((pair) => serialise(pair) !== serialise(first));
    if (rival) {
      const message = `${code(rival.key)} means the same as ${code(first.key)} on line ${first.line}, but they differ.`;
      report(rival.line, message, 'Keep one of them.');
    }
    return first;
  }
}

/** A milestone whose id and name are known, and whose other keys are still to be read. */
export interface MilestoneEntry {
  id: string;
  name: string;
  fields: Fields;
  line: number;
}
