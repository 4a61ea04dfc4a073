/**
 * Reads the stored timeline: decides whether the file is ours to overwrite, and recovers its settings and
 * notes.
 */
import { inputError, inputNotice, type Finding, type Place, type Problem } from '../../base/finding.js';
import { LIMITS, MEGABYTE } from '../../base/limits.js';
import { at } from '../../base/lists.js';
import { code } from '../../base/words.js';
import type { OutputFile } from '../files/text-file.js';
import { isBlank, lineAt, toPlain } from '../files/yaml-tree.js';
import { parseYaml } from '../files/yaml.js';
import { REQUIRED_SETTINGS, SUMMARY_KEYS, type FlagValues } from '../settings/schema.js';
import {
  storedTimelineSchema,
  type StoredTimeline,
  type Path,
  type TimelineFile,
} from './stored-timeline.js';
import { excessInTimeline, GENERATED_BY, readOwnLayout } from './own-layout.js';
import { salvageValue, salvageNotes } from './salvage.js';

/** The file at the timeline's path, and what could be read from it. */
export interface ExistingTimeline extends OutputFile {
  /** The parsed timeline. Undefined if the file is missing, damaged or not a timeline. */
  parsed?: TimelineFile;
  /** The required settings, as the timeline's summary records them. */
  settings: FlagValues;
  /** The notes that people wrote in the timeline, by entry id. */
  notes: Map<string, string>;
}

const HEADING_KEYS = ['version', 'project', 'generated', 'milestones_file'];
const TOP_KEYS = [...HEADING_KEYS, 'summary', 'timeline', 'workback'];
/** Matches a key that is typical of a timeline and unlikely in any other file. */
const DISTINCTIVE_KEY =
  /^ {0,8}(milestones_file|total_(development|delivery)_days|completion_day|workback):/m;

/** A text as plain data, with a way to find the line of each value. */
interface ParsedText {
  data: unknown;
  lineOf: (path: Path) => number;
}

/** Why a text was not parsed. A text that is above a limit may well be sound, and so is not repaired. */
type ParseFailure = Place & Problem & { isAboveLimit?: boolean };

/**
 * Parses a timeline's text with our own reader, or with the YAML library if it is in another layout. Returns
 * the reason instead if the text is above a limit, is not valid YAML, or is in another layout and too large
 * for the library.
 */
function parseText(text: string, file: string): ParsedText | ParseFailure {
  const tooMany = excessInTimeline(text);
  if (tooMany) return { ...tooMany, isAboveLimit: true };
  const own = readOwnLayout(text);
  if ('data' in own) return own;
  if (text.length > LIMITS.fileBytes) {
    const message = `Above ${LIMITS.fileBytes / MEGABYTE} MB, only the layout in which it was generated is read.`;
    return { line: own.line, message, remedy: 'Undo the edit to this line.' };
  }
  const faults: Finding[] = [];
  const root = parseYaml(text, file, faults);
  const [fault] = faults;
  if (root && !fault)
    return { data: isBlank(root) ? {} : toPlain(root), lineOf: (path) => lineAt(root, path) };
  // Only a limit on the whole file has no line.
  return { ...at(faults, 0), isAboveLimit: fault?.line === undefined };
}

/**
 * Whether text that does not parse is a timeline all the same: it has a timeline's distinctive keys, or a
 * timeline's file name and no foreign top-level key.
 */
function isDamagedTimeline(text: string, file: string): boolean {
  const keys = [...text.matchAll(/^([\w-]+):/gm)].map(([, key = '']) => key);
  return (
    DISTINCTIVE_KEY.test(text) ||
    (/(^|\/)timeline\.ya?ml$/.test(file) && keys.every((key) => TOP_KEYS.includes(key)))
  );
}

/**
 * Whether parsed data is a timeline, or the start of one: it has a known value in `summary` or `workback`, a
 * `completion_day` in its first entry, or nothing but a timeline's heading keys and empty sections. Data with
 * no keys, or with a `milestones` key, is not one, and so is not overwritten.
 */
function isTimeline(data: object, { summary, timeline, workback }: StoredTimeline): boolean {
  const entries = Object.entries(data);
  if (entries.some(([key]) => key === 'milestones')) return false;
  const known = [
    ...Object.values(summary ?? {}),
    ...Object.values(workback ?? {}),
    timeline?.[0]?.completion_day,
  ];
  if (known.some((value) => value !== undefined)) return true;
  /** Whether a value is an empty list or map, or is falsy, as null, 0 and empty text are. */
  const isEmpty = (value: unknown): boolean =>
    !value || (typeof value === 'object' && Object.keys(value).length === 0);
  return (
    entries.length > 0 &&
    entries.every(([key, value]) => HEADING_KEYS.includes(key) || (TOP_KEYS.includes(key) && isEmpty(value)))
  );
}

/** Whether the start of a text holds the signature of a file that we generated. */
export function isSigned(text: string, signature: string): boolean {
  return text.slice(0, 1000).includes(signature);
}

/**
 * Builds the error for a file that we refuse to overwrite. `what` says what it should be, such as "a
 * timeline".
 */
export function notOurs(file: string, what: string, remedy: string): Finding {
  return inputError(
    { file },
    { message: `${code(file)} is not ${what}, so it will not be overwritten.`, remedy },
  );
}

/** Builds the error for a file that is not a timeline. It includes the reason why parsing failed, if it did. */
function notTimelineError(file: string, failure: ParseFailure | undefined): Finding {
  const refusal = notOurs(file, 'a timeline', 'Move or delete it, or set `timeline-file` to another path.');
  if (!failure) return refusal;
  return { ...refusal, line: failure.line, message: `${refusal.message} ${failure.message}` };
}

/** Builds the notice for a timeline that is ours but cannot be parsed. */
function damageNotice(file: string, failure: ParseFailure | undefined): Finding {
  const { line = 1, message = 'It is not a map of keys and values.' } = failure ?? {};
  const remedy = 'Regenerating repairs it, and keeps the notes that can be found: see that none is lost.';
  return inputNotice(
    { file, line },
    { message: `The timeline cannot be read from this line. ${message}`, remedy },
  );
}

/** Returns an error if the timeline is in a later format than this release writes. */
function checkFormatVersion(timeline: TimelineFile, file: string): Finding[] {
  const { version = '' } = timeline.document;
  const isLater = Number.parseInt(version) > 1;
  if (!isLater) return [];
  const message = `The timeline is in format ${code(version)}, which this release does not know.`;
  const line = timeline.lineOf(['version']);
  return [inputError({ file, line }, { message, remedy: 'Upgrade delivery-timeline.' })];
}

/** Returns the required settings from the summary, or salvages them from the text if there is no document. */
function readSummarySettings(document: StoredTimeline | undefined, text: string): FlagValues {
  const settings: FlagValues = {};
  for (const name of REQUIRED_SETTINGS) {
    const key = SUMMARY_KEYS[name];
    settings[name] = document ? document.summary?.[key]?.toString() : salvageValue(text, key);
  }
  return settings;
}

/**
 * Reads the file at the timeline's path. A missing or blank file gives an empty result. A file that is too
 * large, is not a timeline or is in a later format adds an error to `findings`. A damaged timeline adds a
 * notice, and its settings and notes are salvaged.
 */
export function readTimeline(target: OutputFile, file: string, findings: Finding[]): ExistingTimeline {
  const empty = { ...target, settings: {}, notes: new Map<string, string>() };
  const { text } = target;
  if (!target.exists || text?.trim() === '') return empty;
  if (text === undefined) {
    findings.push(notTimelineError(file, undefined));
    return empty;
  }

  const outcome = parseText(text, file);
  const read = 'data' in outcome ? outcome : undefined;
  const failure = 'data' in outcome ? undefined : outcome;
  if (failure?.isAboveLimit) {
    const remedy = 'Move or delete it, and a timeline is generated.';
    findings.push(inputError({ file }, { message: failure.message, remedy }));
    return empty;
  }

  const document = read && storedTimelineSchema.safeParse(read.data).data;
  const isOurs =
    isSigned(text, GENERATED_BY) ||
    (read
      ? document !== undefined && isTimeline(read.data as object, document)
      : isDamagedTimeline(text, file));
  if (!isOurs) {
    findings.push(notTimelineError(file, failure));
    return empty;
  }

  const settings = readSummarySettings(document, text);
  if (!document) {
    findings.push(damageNotice(file, failure));
    return { ...target, settings, notes: salvageNotes(text) };
  }
  const parsed = { document, lineOf: read.lineOf };
  findings.push(...checkFormatVersion(parsed, file));
  const notes = new Map(
    document.timeline?.flatMap(({ id, notes: note }) => (id && note ? [[id, note]] : [])),
  );
  return { ...target, settings, notes, parsed };
}
