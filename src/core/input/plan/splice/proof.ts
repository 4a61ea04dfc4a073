/**
 * Two ways to show that a splice gave every milestone its right `estimated_days` and changed nothing else.
 * Each gives the milestones' new pairs, or nothing if it cannot show that.
 */
import { hasErrors, type Finding } from '../../../base/finding.js';
import { at, memoize } from '../../../base/lists.js';
import { fold } from '../../../base/words.js';
import { plainText, type Mapping, type Node, type Pair } from '../../files/yaml-tree.js';
import { parseYaml } from '../../files/yaml.js';
import { lineStartOf, matchAt } from './days-edit.js';
import { DAYS_KEY, daysIn } from '../milestone.js';
import type { Milestone, PlanFile, PlanRules } from '../plan.js';
import { readPlan } from '../read-plan.js';

type Stated = (Pair | undefined)[];

/** A pair's value as typed, if it follows the key directly and ends on the same line. */
function onOneLine(text: string, { keyEnd, written }: Pair): string | undefined {
  if (!written || matchAt(text, keyEnd, /: +/y)?.length !== written.start - keyEnd) return undefined;
  const value = text.slice(written.start, written.end);
  return /[\r\n]/.test(value) ? undefined : value;
}

/**
 * A block map's pair has a line to itself, and what follows is indented no further. A line added below it, with its
 * key in the same column, can then only be one more pair of that map, and can take in nothing after it.
 */
function takesLineBelow(text: string, pair: Pair): boolean {
  if (pair.owner.flow || !pair.written || onOneLine(text, pair) === undefined) return false;
  const lead = text.slice(lineStartOf(text, pair.keyStart), pair.keyStart);
  if (!/^ *(?:- +)?$/.test(lead)) return false;
  const gap = matchAt(text, pair.written.end, /(?: +#[^\r\n]*| *)(?:\r?\n *(?:#[^\r\n]*)?){0,50}/y) ?? '';
  const next = pair.written.end + gap.length;
  if (next === text.length) return true;
  return gap.includes('\n') && /\S/.test(text.charAt(next)) && next - lineStartOf(text, next) <= lead.length;
}

/** Looks only at the places that are edited, and so holds only where the edits are of the two simplest kinds. */
export function provenInPlace({ text, plan }: PlanFile): Stated | undefined {
  // Through an alias, an edit in one place shows in another.
  if (text.includes('*') && /(?<!\w)&\S/.test(text)) return undefined;
  const isDays = memoize((key: string) => fold(key) === DAYS_KEY);
  const isSimple = ({ node, duration, statedDays, estimate }: Milestone): boolean => {
    if (!duration) return true;
    if (node.merge) return false;
    if (!statedDays) return takesLineBelow(text, duration);
    if (daysIn(statedDays) === estimate.days) return true;
    // Digits give way to digits, and no second spelling of the key is left to disagree.
    return (
      /^\d+$/.test(onOneLine(text, statedDays) ?? '') &&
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

function sameApartFromDays(a: Node, b: Node): boolean {
  if (a.kind === 'text') return b.kind === 'text' && a.text === b.text && a.isNull === b.isNull;
  if (a.kind === 'list') {
    if (b.kind !== 'list' || a.items.length !== b.items.length) return false;
    return a.items.every((item, index) => sameApartFromDays(item, at(b.items, index)));
  }
  if (b.kind !== 'map') return false;
  const rest = (map: Mapping): Pair[] => map.pairs.filter((pair) => fold(pair.key) !== DAYS_KEY);
  const [mine, theirs] = [rest(a), rest(b)];
  return (
    mine.length === theirs.length &&
    mine.every(
      ({ key, value }, index) =>
        key === at(theirs, index).key && sameApartFromDays(value, at(theirs, index).value),
    )
  );
}

/** Reads the edited `text` as a whole, and compares. */
export function provenByParsing(original: PlanFile, text: string, rules: PlanRules): Stated | undefined {
  const { file, milestones } = original.plan;
  const faults: Finding[] = [];
  const root = parseYaml(text, file, faults);
  const plan =
    root && sameApartFromDays(original.root, root) ? readPlan(root, file, rules, faults).plan : undefined;
  const isRight = ({ estimate, duration, statedDays }: Milestone, index: number): boolean =>
    estimate.days === at(milestones, index).estimate.days &&
    (!duration || daysIn(statedDays) === estimate.days);
  return plan?.milestones.every(isRight) && !hasErrors(faults)
    ? plan.milestones.map(({ statedDays }) => statedDays)
    : undefined;
}
