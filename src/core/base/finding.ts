import type { CheckId } from './check-ids.js';
import { code } from './words.js';

/** Worst first. A notice is shown, and changes no status or exit code. */
export const SEVERITIES = ['error', 'warning', 'notice'] as const;
export type Severity = (typeof SEVERITIES)[number];

export interface Place {
  file?: string;
  line?: number;
}

/** What is wrong and what to do about it. Both are plain text in which `backticks` mark code. */
export interface Problem {
  message: string;
  remedy: string;
  /** A page of ours to open, at which the remedy ends. */
  url?: string;
}

/** A setting that a person at a terminal could supply to clear a finding. */
export interface Question {
  setting: 'base-directory' | 'deploy-date' | 'qa-rounds' | 'qa-days' | 'on-day-off';
  choices?: { value: string; label: string }[];
}

export interface Finding extends Place, Problem {
  check: CheckId;
  severity: Severity;
  /** The line as it was before `estimated_days` lines were added above it. */
  lineBefore?: number;
  question?: Question;
  /** The few words in which the report's first screen says it. */
  gist?: string;
  /** What the list of issues says in its place, where the first screen has said the rest. */
  brief?: string;
}

export function inputError(place: Place, problem: Problem, question?: Question): Finding {
  const { file, line } = place;
  return { check: 'valid-input', severity: 'error', file, line, ...problem, question };
}

/** Input that was usable, though perhaps not read as its author meant. */
export function inputWarning(place: Place, problem: Problem): Finding {
  return { ...inputError(place, problem), severity: 'warning' };
}

/** A remark on how the input was read. */
export function inputNotice(place: Place, problem: Problem): Finding {
  return { ...inputError(place, problem), check: 'clear-input', severity: 'notice' };
}

export function problemText({ message, remedy, url }: Problem): string {
  return [message, remedy, url ?? ''].join(' ').trim();
}

export function hasErrors(findings: readonly Finding[]): boolean {
  return findings.some((finding) => finding.severity === 'error');
}

export function isProblem(value: unknown): value is Problem {
  return typeof value === 'object' && value !== null && 'remedy' in value;
}

/** Unwinds work that cannot go on, with the reason already in words. Whoever started it reports that. */
export class UserError extends Error {
  constructor(
    readonly place: Place,
    readonly problem: Problem,
  ) {
    super(problem.message);
  }
}

/** Runs `work`; a refusal is added to `findings` and gives no value. */
export function catchUserError<T>(findings: Finding[], work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    findings.push(inputError(error.place, error.problem));
    return undefined;
  }
}

/** Nothing if `work` throws, for where the reason does not matter. */
export function orNothing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Why something that a run can do without was not read. */
export function whyUnread(error: unknown): Problem {
  if (error instanceof UserError) return error.problem;
  return { message: `The error was ${code(messageOf(error), 300)}.`, remedy: 'Run it again.' };
}
