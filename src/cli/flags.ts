import { parseArgs } from 'node:util';
import {
  choice,
  code,
  date,
  DEFAULT_CONFIG,
  failOn,
  FLAG_SETTINGS,
  fromIso,
  inputError,
  nearest,
  optionReader,
  SETTING_NAMES,
  SETTINGS,
  type Day,
  type FailOn,
  type Finding,
  type FlagValues,
} from '../core/index.js';

const PLACEHOLDERS: Record<(typeof FLAG_SETTINGS)[number], string> = {
  'base-directory': 'dir',
  'milestones-file': 'path',
  'timeline-file': 'path',
  'deploy-date': 'date',
  'qa-rounds': 'n',
  'qa-days': 'n',
  'on-day-off': 'choice',
  country: 'code',
  team: 'n|names',
  'progress-from': 'list',
};

/** A flag with no `takes` is a switch. */
export const FLAGS: { name: string; takes?: string; about: string }[] = [
  ...FLAG_SETTINGS.map((name) => ({ name, takes: PLACEHOLDERS[name], about: SETTINGS[name].about })),
  { name: 'config-file', takes: 'path', about: `Default: ${DEFAULT_CONFIG}` },
  { name: 'check', about: 'Audit the files as they are; write nothing' },
  { name: 'dry-run', about: 'Report as usual; write nothing' },
  { name: 'fail-on', takes: 'level', about: 'error (default), warning or never' },
  { name: 'as-of', takes: 'date', about: 'The day the forecast counts from (today, UTC)' },
  { name: 'against', takes: 'git-ref', about: 'Say what changed since this branch or commit' },
  { name: 'format', takes: 'format', about: 'text (default), markdown or json' },
  { name: 'help', about: 'Show this help' },
  { name: 'version', about: 'Show the version' },
];

const BY_NAME = new Map(FLAGS.map((flag) => [flag.name, flag]));

export const HELP = `Usage: delivery-timeline [base-directory] [flags]

Turns milestones.yaml into timeline.yaml, and prints a gap analysis.

${FLAGS.map(({ name, takes, about }) => `  ${`--${name}${takes ? ` <${takes}>` : ''}`.padEnd(26)}${about}`).join('\n')}

Only in the config file:
${SETTING_NAMES.filter((name) => !BY_NAME.has(name))
  .map((name) => `  ${name.padEnd(26)}${SETTINGS[name].about}`)
  .join('\n')}
  plans                     Several plans, each with any of these settings

Keys of a milestone:
  the work                  id, name, estimated_duration, notes
  its order                 dependencies (each may have a lag), not_before, due
  who does it               assignee or owner
  its progress              status, started_at, completed_at, percent_complete,
                            remaining or remaining_days, remaining_at
  where to find progress    tasks_file, issue, github_milestone
A status is not_started, in_progress, blocked, in_review, done or cancelled.
At the top of the plan: project, meta with ordering_strategy, and
delivery_progress, which names the closing phase under way.

Keys of a member of the team: name, days-off, workweek, from, until.
In any days-off, { file, matching } takes only some events of an .ics file.

The deploy date and the QA settings come from the flags, the config file or the
existing timeline, in that order. On a terminal, what is missing is asked for.

Example:
  delivery-timeline docs/plan --deploy-date 2027-03-26 --qa-rounds 2 --qa-days 5

Exit status: 0; 1 for a failed check; 2 for unusable input.
`;

export interface Flags {
  values: FlagValues;
  configFile?: string;
  against?: string;
  asOf?: Day;
  failOn: FailOn;
  format: 'text' | 'markdown' | 'json';
  switches: Set<string>;
  findings: Finding[];
}

function remedyForUnknown(name: string): string {
  if (SETTING_NAMES.some((setting) => setting === name)) return `Set it in ${code(DEFAULT_CONFIG)}.`;
  const near = name.length > 1 ? nearest(name, BY_NAME.keys()) : undefined;
  return near ? `Did you mean \`--${near}\`?` : '`--help` lists the flags.';
}

/** A flag followed by another, which the parser would take for its value. */
function lacksValue(args: string[], index: number): boolean {
  const takesValue = FLAGS.some(({ name, takes }) => takes && args[index] === `--${name}`);
  return takesValue && args[index + 1]?.startsWith('--') === true;
}

export function parseFlags(args: string[]): Flags {
  const findings: Finding[] = [];
  const fault = (message: string, remedy: string): void =>
    void findings.push(inputError({}, { message, remedy }));
  const options = Object.fromEntries(
    FLAGS.map(({ name, takes }) => [name, { type: takes ? 'string' : 'boolean' } as const]),
  );
  // Not strict: we report every fault at once, in words of our own.
  const { tokens } = parseArgs({
    args: args.map((arg, index) => (lacksValue(args, index) ? `${arg}=` : arg)),
    options: { ...options, help: { type: 'boolean', short: 'h' }, version: { type: 'boolean', short: 'v' } },
    strict: false,
    tokens: true,
  });
  const typed = new Map<string, string>();
  const switches = new Set<string>();
  const directories: string[] = [];
  let unknownAt: number | undefined;
  for (const token of tokens) {
    // What follows an unknown flag is most likely its value.
    if (token.kind === 'positional' && token.index - 1 !== unknownAt) directories.push(token.value);
    if (token.kind !== 'option') continue;
    const flag = BY_NAME.get(token.name);
    if (!flag) {
      unknownAt = token.index;
      fault(`${code(token.rawName)} is not a flag.`, remedyForUnknown(token.name));
    } else if (!flag.takes) {
      if (token.value === undefined) switches.add(flag.name);
      else fault(`\`--${flag.name}\` takes no value.`, `Write just \`--${flag.name}\`.`);
    } else if (token.value === undefined || lacksValue(args, token.index)) {
      fault(`\`--${flag.name}\` has no value.`, `Write \`--${flag.name} <${flag.takes}>\`.`);
    } else if (flag.name === 'base-directory') {
      directories.push(token.value);
    } else {
      typed.set(flag.name, token.value);
    }
  }
  const [directory, another] = new Set(directories);
  if (directory !== undefined) typed.set('base-directory', directory);
  if (another !== undefined)
    fault(`${code(another)} is a second directory.`, 'Name one, and put quotes around a value with spaces.');

  const given = (name: string): string | undefined =>
    typed.get(name)?.trim() === '' ? undefined : typed.get(name);
  const read = optionReader('flag', given, findings);
  return {
    values: Object.fromEntries(FLAG_SETTINGS.map((name) => [name, given(name)])),
    configFile: given('config-file'),
    against: given('against'),
    asOf: fromIso(read('as-of', date)),
    failOn: read('fail-on', failOn) ?? 'error',
    format: read('format', choice(['text', 'markdown', 'json'], { md: 'markdown' })) ?? 'text',
    switches,
    findings,
  };
}
