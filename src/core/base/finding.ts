/**
 * Findings (the errors, warnings and notices of a report), and helpers for making them and for handling
 * errors.
 */
import type { CheckId } from './check-ids.js';
import { code } from './words.js';

/** The severities of a finding, worst first. A notice is shown, but changes no status or exit code. */
export const SEVERITIES = ['error', 'warning', 'notice'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** Where in the user's files something is, as far as that is known. */
export interface Place {
  file?: string;
  line?: number;
}

/** What is wrong and what to do about it. Both are plain text in which `backticks` mark code. */
export interface Problem {
  message: string;
  remedy: string;
  /** A page for the user to open. It is shown straight after the remedy. */
  url?: string;
}

/** A setting that a person at a terminal could supply to clear a finding. */
export interface Question {
  setting: 'base-directory' | 'deploy-date' | 'qa-rounds' | 'qa-days' | 'on-day-off';
  choices?: { value: string; label: string }[];
}

/** A problem that a check found, with its place and its severity. */
export interface Finding extends Place, Problem {
  check: CheckId;
  severity: Severity;
  /** The line number in the plan as the user wrote it, before `estimated_days` lines were added above. */
  lineBefore?: number;
  question?: Question;
  /** A few words that state the finding on the report's first screen. */
  shortMessage?: string;
  /**
   * Replaces the message and the remedy in the list of issues, when the first screen already gives the
   * details.
   */
  brief?: string;
}

/** Makes the finding for input that cannot be used. */
export function inputError(place: Place, problem: Problem, question?: Question): Finding {
  const { file, line } = place;
  return { check: 'valid-input', severity: 'error', file, line, ...problem, question };
}

/** Makes the finding for input that is usable, though perhaps not read as its author meant. */
export function inputWarning(place: Place, problem: Problem): Finding {
  return { ...inputError(place, problem), severity: 'warning' };
}

/** Makes a notice about how the input was read, under the `clear-input` check. */
export function inputNotice(place: Place, problem: Problem): Finding {
  return { ...inputError(place, problem), check: 'clear-input', severity: 'notice' };
}

/** Joins a problem's message, remedy and URL into one text. */
export function problemText({ message, remedy, url }: Problem): string {
  return [message, remedy, url ?? ''].join(' ').trim();
}

/**
 * Returns one finding for each distinct file, line and message. Of several that share these, the last is
 * kept, in the position of the first.
 */
export function withoutRepeats(findings: readonly Finding[]): Finding[] {
  const keyOf = ({ file, line, message }: Finding): string => JSON.stringify([file, line, message]);
  return [...new Map(findings.map((finding) => [keyOf(finding), finding])).values()];
}

export function hasErrors(findings: readonly Finding[]): boolean {
  return findings.some((finding) => finding.severity === 'error');
}

/** Tells a `Problem` from a value, for the result of a function that returns either. */
export function isProblem(value: unknown): value is Problem {
  return typeof value === 'object' && value !== null && 'remedy' in value;
}

/**
 * An error that the user can put right, thrown to stop work that cannot go on. The code that started the work
 * catches it and reports its problem, with no stack trace.
 */
export class UserError extends Error {
  constructor(
    readonly place: Place,
    readonly problem: Problem,
  ) {
    super(problem.message);
  }
}

/** Returns the result of `work`. If that throws a `UserError`, adds it to `findings` and returns undefined. */
export function catchUserError<T>(findings: Finding[], work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    findings.push(inputError(error.place, error.problem));
    return undefined;
  }
}

/** Returns the result of `work`, or undefined if it throws. Use it only where the reason does not matter. */
export function tryOrUndefined<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Returns the message of anything that was thrown. */
export function errorMessageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/**
 * Turns the error from reading something that a run can do without, such as the history, into a problem to
 * report.
 */
export function describeReadError(error: unknown): Problem {
  if (error instanceof UserError) return error.problem;
  return { message: `The error was ${code(errorMessageOf(error), 300)}.`, remedy: 'Run it again.' };
}
