import { hasErrors, invalid, type Finding } from '../base/finding.js';
import { LIMITS } from '../base/limits.js';
import { code } from '../base/words.js';
import type { Target } from '../files/read.js';
import { isBlank, lineAt, toPlain } from '../files/yaml-tree.js';
import { parseYaml } from '../files/yaml.js';
import { REQUIRED_SETTINGS, SUMMARY_KEYS, type FlagValues } from '../settings/schema.js';
import { foundSchema, type FoundTimeline, type Path, type TimelineFile } from './found.js';
import { GENERATED_BY, readOwnLayout } from './layout.js';

/** What stands where the timeline belongs. */
export interface ExistingTimeline extends Target {
  /** Absent if the file is missing or damaged. */
  parsed?: TimelineFile;
  /** The required settings as its summary has them. */
  settings: FlagValues;
}

const TOP_KEYS = ['version', 'project', 'generated', 'milestones_file', 'summary', 'timeline', 'workback'];
const TELLTALE = /^ {0,8}(milestones_file|total_(development|delivery)_days|completion_day|workback):/m;

function parse(text: string, file: string): { data: unknown; lineOf: (path: Path) => number } | undefined {
  const own = readOwnLayout(text);
  if (own || text.length > LIMITS.fileBytes) return own;
  const faults: Finding[] = [];
  const root = parseYaml(text, file, faults);
  if (!root || hasErrors(faults)) return undefined;
  return { data: isBlank(root) ? {} : toPlain(root), lineOf: (path) => lineAt(root, path) };
}

/** Whether a file is a timeline or what is left of one. When in doubt it is not, and so is not overwritten. */
function isTimeline(text: string, file: string, data: unknown, document?: FoundTimeline): boolean {
  if (text.slice(0, 1000).includes(GENERATED_BY) || text.trim() === '') return true;
  // What cannot be parsed is judged by its words, or by its name.
  if (data === undefined) return TELLTALE.test(text) || /(^|\/)timeline\.ya?ml$/.test(file);
  if (!document) return false;
  const keys = Object.keys(data as object);
  if (keys.includes('milestones')) return false;
  const { summary, timeline = [], workback } = document;
  if (workback ?? summary?.total_delivery_days ?? timeline[0]?.completion_day) return true;
  return (
    keys.length > 0 && keys.every((key) => TOP_KEYS.includes(key)) && timeline.every((entry) => entry.id)
  );
}

/** From a damaged file, a setting is taken only if every whole line that gives it agrees. */
function salvage(text: string, key: string): string | undefined {
  const lines = text.matchAll(
    new RegExp(`^ {1,8}${key}: {1,8}["']?([\\d-]+)["']?(?: #.*|  +#.*)?\\r?\\n`, 'gm'),
  );
  const [value, rival] = new Set([...lines].map((match) => match[1]));
  return rival === undefined ? value : undefined;
}

export function notOurs(file: string, what: string, remedy: string): Finding {
  return invalid(
    { file },
    { message: `${code(file)} is not ${what}, so it will not be overwritten.`, remedy },
  );
}

export function readTimeline(target: Target, file: string, findings: Finding[]): ExistingTimeline {
  if (!target.exists) return { ...target, settings: {} };
  const { text } = target;
  const read = text === undefined ? undefined : parse(text, file);
  const document = read && foundSchema.safeParse(read.data).data;
  if (text === undefined || !isTimeline(text, file, read?.data, document)) {
    findings.push(notOurs(file, 'a timeline', 'Move or delete it, or set `timeline-file` to another path.'));
    return { ...target, settings: {} };
  }
  if (Number.parseInt(document?.version ?? '') > 1) {
    const message = `The timeline is in format ${code(document?.version ?? '')}, which this release does not know.`;
    findings.push(
      invalid({ file, line: read?.lineOf(['version']) }, { message, remedy: 'Upgrade delivery-timeline.' }),
    );
  }
  const settings: FlagValues = {};
  for (const name of REQUIRED_SETTINGS) {
    const key = SUMMARY_KEYS[name];
    settings[name] = document ? document.summary?.[key]?.toString() : salvage(text, key);
  }
  return { ...target, settings, parsed: document && { document, lineOf: read.lineOf } };
}
