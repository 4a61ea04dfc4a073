/**
 * Two ways to show that a splice gave every milestone its right `estimated_days` and changed nothing else.
 * Each returns the milestones' new `estimated_days` pairs, or undefined if it cannot show that.
 */
import { hasErrors, type Finding } from '../../../base/finding.js';
import { at, memoize } from '../../../base/lists.js';
import { fold } from '../../../base/words.js';
import { plainText, type Mapping, type Node, type Pair } from '../../files/yaml-tree.js';
import { parseYaml } from '../../files/yaml.js';
import { lineStartOf, matchAt } from './days-edit.js';
import { DAYS_KEY, parseStatedDays } from '../milestone-estimate.js';
import type { Milestone, PlanFile, PlanRules } from '../plan.js';
import { readPlan } from '../read-plan.js';

/** Each milestone's `estimated_days` pair, in the plan's order. */
type StatedDays = (Pair | undefined)[];

/** Returns a pair's value as typed, or undefined unless it follows the key directly and ends on the same line. */
function singleLineValue(text: string, { keyEnd, written }: Pair): string | undefined {
  if (!written || matchAt(text, keyEnd, /: +/y)?.length !== written.start - keyEnd) return undefined;
  const value = text.slice(written.start, written.end);
  return /[\r\n]/.test(value) ? undefined : value;
}

/**
 * Returns whether a pair of a block map has a line to itself, and what follows is indented no further. A line added
 * below it, with its key in the same column, can then only be one more pair of that map, and can take in nothing after it.
 */
function canAddLineBelow(text: string, pair: Pair): boolean {
  if (pair.owner.flow || !pair.written || singleLineValue(text, pair) === undefined) return false;
  const lead = text.slice(lineStartOf(text, pair.keyStart), pair.keyStart);
  if (!/^ *(?:- +)?$/.test(lead)) return false;
  const gap = matchAt(text, pair.written.end, /(?: +#[^\r\n]*| *)(?:\r?\n *(?:#[^\r\n]*)?){0,50}/y) ?? '';
  const next = pair.written.end + gap.length;
  if (next === text.length) return true;
  return gap.includes('\n') && /\S/.test(text.charAt(next)) && next - lineStartOf(text, next) <= lead.length;
}

/**
 * Returns each milestone's `estimated_days` pair as it will be after the edits, if the original text alone
 * shows that they are safe: each adds a plain line or replaces digits with digits. Returns undefined
 * otherwise, and also if the file may have aliases or a milestone with a duration has a merge key.
 */
export function provenInPlace({ text, plan }: PlanFile): StatedDays | undefined {
  // Through an alias, an edit in one place shows in another.
  if (text.includes('*') && /(?<!\w)&\S/.test(text)) return undefined;
  const isDays = memoize((key: string) => fold(key) === DAYS_KEY);
  /**
   * Whether the milestone's `estimated_days` needs no edit, or only one that is safe without parsing again.
   */
  const isSimple = ({ node, duration, statedDays, estimate }: Milestone): boolean => {
    if (!duration) return true;
    if (node.merge) return false;
    if (!statedDays) return canAddLineBelow(text, duration);
    if (parseStatedDays(statedDays) === estimate.days) return true;
    // Digits give way to digits, and no second spelling of the key is left to disagree.
    return (
      /^\d+$/.test(singleLineValue(text, statedDays) ?? '') &&
      node.pairs.filter(({ key }) => isDays(key)).length === 1
    );
  };
  if (!plan.milestones.every(isSimple)) return undefined;
  return plan.milestones.map(({ duration, statedDays, estimate }) => {
    if (!duration) return statedDays;
    // A new pair has no place in the original, so it borrows its duration's.
    const pair = statedDays ?? { ...duration, key: 'estimated_days' };
    return { ...pair, value: plainText(String(estimate.days), pair.line) };
  });
}

/** Returns whether two trees are equal once their `estimated_days` pairs are left out. */
function sameApartFromDays(a: Node, b: Node): boolean {
  if (a.kind === 'text') return b.kind === 'text' && a.text === b.text && a.isNull === b.isNull;
  if (a.kind === 'list') {
    if (b.kind !== 'list' || a.items.length !== b.items.length) return false;
    return a.items.every((item, index) => sameApartFromDays(item, at(b.items, index)));
  }
  if (b.kind !== 'map') return false;
  const withoutDays = (map: Mapping): Pair[] => map.pairs.filter((pair) => fold(pair.key) !== DAYS_KEY);
  const pairsOfA = withoutDays(a);
  const pairsOfB = withoutDays(b);
  if (pairsOfA.length !== pairsOfB.length) return false;
  return pairsOfA.every(({ key, value }, index) => {
    const counterpart = at(pairsOfB, index);
    return key === counterpart.key && sameApartFromDays(value, counterpart.value);
  });
}

/**
 * Parses the edited `text`, and returns each milestone's `estimated_days` pair in it. Returns undefined if
 * the text has errors, differs from the original in anything but `estimated_days`, changes an estimate, or
 * leaves a milestone's `estimated_days` at odds with its duration.
 */
export function provenByParsing(original: PlanFile, text: string, rules: PlanRules): StatedDays | undefined {
  const { file, milestones } = original.plan;
  const faults: Finding[] = [];
  const root = parseYaml(text, file, faults);
  const plan =
    root && sameApartFromDays(original.root, root) ? readPlan(root, file, rules, faults).plan : undefined;
  /** Whether a milestone kept its estimate and, if it has a duration, states that many `estimated_days`. */
  const isRight = ({ estimate, duration, statedDays }: Milestone, index: number): boolean =>
    estimate.days === at(milestones, index).estimate.days &&
    (!duration || parseStatedDays(statedDays) === estimate.days);
  return plan?.milestones.every(isRight) && !hasErrors(faults)
    ? plan.milestones.map(({ statedDays }) => statedDays)
    : undefined;
}
