import { inputError, inputNotice, type Finding, type Place, type Problem } from '../../base/finding.js';
import { LIMITS, MEGABYTE } from '../../base/limits.js';
import { at } from '../../base/lists.js';
import { code } from '../../base/words.js';
import type { Target } from '../files/text-file.js';
import { isBlank, lineAt, toPlain } from '../files/yaml-tree.js';
import { parseYaml } from '../files/yaml.js';
import { REQUIRED_SETTINGS, SUMMARY_KEYS, type FlagValues } from '../settings/schema.js';
import { foundSchema, type FoundTimeline, type Path, type TimelineFile } from './found.js';
import { excessInTimeline, GENERATED_BY, readOwnLayout } from './own-layout.js';
import { salvageValue, salvageNotes } from './salvage.js';

/** What stands where the timeline belongs. */
export interface ExistingTimeline extends Target {
  /** Absent if the file is missing or damaged. */
  parsed?: TimelineFile;
  /** The required settings as its summary has them. */
  settings: FlagValues;
  /** What people wrote in it, by entry id. */
  notes: Map<string, string>;
}

const HEADING_KEYS = ['version', 'project', 'generated', 'milestones_file'];
const TOP_KEYS = [...HEADING_KEYS, 'summary', 'timeline', 'workback'];
const TELLTALE = /^ {0,8}(milestones_file|total_(development|delivery)_days|completion_day|workback):/m;

interface Parsed {
  data: unknown;
  lineOf: (path: Path) => number;
}

/** Why a text was not read. One that is above a limit may well be sound, and so is not repaired. */
type Unread = Place & Problem & { isAboveLimit?: boolean };

function parse(text: string, file: string): Parsed | Unread {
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

/** Text that does not parse is a timeline if it has a timeline's words, or its name and nobody else's keys. */
function isDamaged(text: string, file: string): boolean {
  const keys = [...text.matchAll(/^([\w-]+):/gm)].map(([, key = '']) => key);
  return (
    TELLTALE.test(text) ||
    (/(^|\/)timeline\.ya?ml$/.test(file) && keys.every((key) => TOP_KEYS.includes(key)))
  );
}

/** Whether data is a timeline, or the start of one. When in doubt it is not, and so is not overwritten. */
function isTimeline(data: object, { summary, timeline, workback }: FoundTimeline): boolean {
  const given = Object.entries(data);
  if (given.some(([key]) => key === 'milestones')) return false;
  const known = [
    ...Object.values(summary ?? {}),
    ...Object.values(workback ?? {}),
    timeline?.[0]?.completion_day,
  ];
  if (known.some((value) => value !== undefined)) return true;
  const isHollow = (value: unknown): boolean =>
    !value || (typeof value === 'object' && Object.keys(value).length === 0);
  return (
    given.length > 0 &&
    given.every(([key, value]) => HEADING_KEYS.includes(key) || (TOP_KEYS.includes(key) && isHollow(value)))
  );
}

/** Whether a file opens as one that we generated does. */
export function isSigned(text: string, signature: string): boolean {
  return text.slice(0, 1000).includes(signature);
}

export function notOurs(file: string, what: string, remedy: string): Finding {
  return inputError(
    { file },
    { message: `${code(file)} is not ${what}, so it will not be overwritten.`, remedy },
  );
}

export function readTimeline(target: Target, file: string, findings: Finding[]): ExistingTimeline {
  const nothing = { ...target, settings: {}, notes: new Map<string, string>() };
  const { text } = target;
  if (!target.exists || text?.trim() === '') return nothing;
  const outcome = text === undefined ? undefined : parse(text, file);
  const [read, unread] = outcome && 'data' in outcome ? [outcome, undefined] : [undefined, outcome];
  if (unread?.isAboveLimit) {
    findings.push(
      inputError(
        { file },
        { message: unread.message, remedy: 'Move or delete it, and a timeline is generated.' },
      ),
    );
    return nothing;
  }
  const document = read && foundSchema.safeParse(read.data).data;
  const isOurs = (content: string): boolean =>
    isSigned(content, GENERATED_BY) ||
    (read ? document !== undefined && isTimeline(read.data as object, document) : isDamaged(content, file));
  if (text === undefined || !isOurs(text)) {
    const refusal = notOurs(file, 'a timeline', 'Move or delete it, or set `timeline-file` to another path.');
    findings.push(
      unread ? { ...refusal, line: unread.line, message: `${refusal.message} ${unread.message}` } : refusal,
    );
    return nothing;
  }
  if (Number.parseInt(document?.version ?? '') > 1) {
    const message = `The timeline is in format ${code(document?.version ?? '')}, which this release does not know.`;
    findings.push(
      inputError(
        { file, line: read?.lineOf(['version']) },
        { message, remedy: 'Upgrade delivery-timeline.' },
      ),
    );
  }
  const settings: FlagValues = {};
  for (const name of REQUIRED_SETTINGS) {
    const key = SUMMARY_KEYS[name];
    settings[name] = document ? document.summary?.[key]?.toString() : salvageValue(text, key);
  }
  if (!document) {
    const { line = 1, message = 'It is not a map of keys and values.' } = unread ?? {};
    const remedy = 'Regenerating repairs it, and keeps the notes that can be found: see that none is lost.';
    findings.push(
      inputNotice(
        { file, line },
        { message: `The timeline cannot be read from this line. ${message}`, remedy },
      ),
    );
    return { ...target, settings, notes: salvageNotes(text) };
  }
  const notes = new Map(
    document.timeline?.flatMap(({ id, notes: note }) => (id && note ? [[id, note]] : [])),
  );
  return { ...target, settings, notes, parsed: { document, lineOf: read.lineOf } };
}
