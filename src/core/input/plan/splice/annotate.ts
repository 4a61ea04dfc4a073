/** Writes each milestone's `estimated_days` into the text of the plan, and leaves the rest of the text as it is. */
import { inputError, type Finding } from '../../../base/finding.js';
import { at, once } from '../../../base/lists.js';
import { isBlank, textOf, type Mapping, type Node } from '../../files/yaml-tree.js';
import { type TextEdit, insertDaysEdit, replaceDaysEdit } from './days-edit.js';
import { parseStatedDays } from '../milestone-estimate.js';
import type { Plan, PlanFile, PlanRules } from '../plan.js';
import { provenByParsing, provenInPlace } from './proof.js';

/** A plan's text after `estimated_days` has been written into it. */
export interface Annotated {
  text: string;
  /** The plan with its new `estimated_days`. Its line numbers are still those of the original. */
  plan: Plan;
  /** The milestones whose `estimated_days` was out of date, with the old text and the new number. */
  corrected: { id: string; was: string; days: number }[];
  /** Returns the number that a line of the original has in the new text. */
  lineAfter: (line: number) => number;
}

/** Returns the edits that add or correct `estimated_days`, in the order of the text, and the values that they correct. */
function findEdits({ text, plan }: PlanFile): { edits: TextEdit[]; corrected: Annotated['corrected'] } {
  // Keyed by map, since through aliases several milestones can share one.
  const edits = new Map<Mapping, TextEdit>();
  const corrected: Annotated['corrected'] = [];
  const rewritten = new Set<Node>();
  for (const milestone of plan.milestones) {
    const { id, node, duration, statedDays, estimate } = milestone;
    if (!duration) continue;
    // An inherited value may be about to change with the milestone that it comes from.
    if (statedDays?.owner !== node) {
      edits.set(node, insertDaysEdit(text, milestone, duration));
      continue;
    }
    const isStale = parseStatedDays(statedDays) !== estimate.days;
    if (!isStale && !rewritten.has(statedDays.value)) continue;
    edits.set(node, replaceDaysEdit(text, statedDays, String(estimate.days)));
    if (!statedDays.written?.isAlias) rewritten.add(statedDays.value);
    if (isStale && !isBlank(statedDays.value)) {
      corrected.push({ id, was: textOf(statedDays.value) ?? '', days: estimate.days });
    }
  }
  return { edits: [...edits.values()].sort((a, b) => a.start - b.start), corrected };
}

/** Returns a function from a line's number before the `edits` to its number after them. */
function mapLines(text: string, edits: TextEdit[]): (line: number) => number {
  const added = edits.filter((edit) => /[\r\n]/.test(edit.text));
  const lines = [0, 1];
  let passed = 0;
  for (const { index, 0: lineEnd } of text.matchAll(/\r\n?|\n/g)) {
    while ((added[passed]?.start ?? Infinity) <= index + lineEnd.length) passed++;
    lines.push(lines.length + passed);
  }
  return (line) => lines[line] ?? line;
}

/**
 * Adds or corrects the `estimated_days` of every milestone that has a duration, and returns the new text and
 * plan; no file is written. The text is edited in place, since serialising would reformat it. Returns
 * undefined, with an error, if the edits would change anything else.
 */
export function writeEstimatedDays(
  original: PlanFile,
  rules: PlanRules,
  findings: Finding[],
): Annotated | undefined {
  const { edits, corrected } = findEdits(original);
  if (edits.length === 0) return { ...original, corrected, lineAfter: (line) => line };
  const pieces = edits.map(
    (edit, index) => original.text.slice(edits[index - 1]?.end ?? 0, edit.start) + edit.text,
  );
  const text = pieces.join('') + original.text.slice(edits.at(-1)?.end);

  const { file, milestones } = original.plan;
  const stated = provenInPlace(original) ?? provenByParsing(original, text, rules);
  if (stated) {
    const updated = milestones.map((milestone, index) => ({ ...milestone, statedDays: stated[index] }));
    // Lines are wanted only for a finding.
    const lines = once(() => mapLines(original.text, edits));
    const plan = { ...original.plan, milestones: updated };
    return { text, plan, corrected, lineAfter: (line) => lines()(line) };
  }

  const suspect = milestones.find(({ id }) => id === corrected[0]?.id)?.statedDays ?? at(milestones, 0);
  const message = '`estimated_days` cannot be written here without changing something else in the file.';
  const remedy =
    'Remove any anchor (`&name`) from the `estimated_days` values, or write the numbers yourself.';
  findings.push(inputError({ file, line: suspect.line }, { message, remedy }));
  return undefined;
}
