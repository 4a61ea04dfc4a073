/** The command's flags: their table, the text of `--help`, and the parser. */
import { parseArgs } from 'node:util';
import {
  choice,
  code,
  date,
  DEFAULT_CONFIG,
  failOn,
  FLAG_SETTINGS,
  formatMilestoneKeys,
  fromIso,
  inputError,
  findNearest,
  optionReader,
  SETTING_NAMES,
  SETTINGS,
  type Day,
  type FailOn,
  type Finding,
  type FlagValues,
} from '../core/index.js';

/** What `--help` shows in place of each setting's value. */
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
  'time-zone': 'name',
};

/** One flag of the command. */
interface Flag {
  name: string;
  /** The placeholder for its value. A flag with no value is a switch. */
  takes?: string;
  about: string;
}

/** Every flag, in the order of `--help`. */
export const FLAGS: Flag[] = [
  ...FLAG_SETTINGS.map((name) => ({ name, takes: PLACEHOLDERS[name], about: SETTINGS[name].about })),
  { name: 'config-file', takes: 'path', about: `Default: ${DEFAULT_CONFIG}` },
  { name: 'check', about: 'Audit the files as they are; write nothing' },
  { name: 'dry-run', about: 'Report as usual; write nothing' },
  { name: 'fail-on', takes: 'level', about: 'error (default), warning or never' },
  { name: 'as-of', takes: 'date', about: 'The day the forecast counts from. Default: today' },
  { name: 'against', takes: 'git-ref', about: 'Say what changed since this branch or commit' },
  { name: 'format', takes: 'format', about: 'text (default), markdown or json' },
  { name: 'verbose', about: 'Log stages, requests and git commands to stderr' },
  { name: 'help', about: 'Show this help' },
  { name: 'version', about: 'Show the version' },
];

const FLAGS_BY_NAME = new Map(FLAGS.map((flag) => [flag.name, flag]));

/** Formats one row of `--help`, with its description in the second column. */
function formatHelpRow(term: string, description: string): string {
  return `  ${term.padEnd(26)}${description}`;
}

const FLAG_ROWS = FLAGS.map(({ name, takes, about }) =>
  formatHelpRow(takes ? `--${name} <${takes}>` : `--${name}`, about),
);
const CONFIG_ONLY_ROWS = SETTING_NAMES.filter((name) => !FLAGS_BY_NAME.has(name)).map((name) =>
  formatHelpRow(name, SETTINGS[name].about),
);

/** The text that `--help` prints. */
export const HELP = `Usage: delivery-timeline [base-directory] [flags]

Turns milestones.yaml into timeline.yaml, and prints a gap analysis.

${FLAG_ROWS.join('\n')}

Only in the config file:
${CONFIG_ONLY_ROWS.join('\n')}
  plans                     Several plans, each with any of these settings

Keys of a milestone:
${formatMilestoneKeys()}
At the top of the plan: project, meta with ordering_strategy, and
delivery_progress, which names the closing phase under way.

Keys of a member of the team: name, days-off, workweek, from, until.
In a list of days, { date } and { from, to } may have a name, reason or note.
{ file, matching } takes the events of an .ics file that have a text in their
name, or any of a list of texts.

The deploy date and the QA settings come from the flags, the config file or the
existing timeline, in that order. On a terminal, what is missing is asked for.

Example:
  delivery-timeline docs/plan --deploy-date 2027-03-26 --qa-rounds 2 --qa-days 5

Exit status: 0; 1 for a failed check; 2 for unusable input.
`;

/** A parsed command line. */
export interface Flags {
  /** The flags that are settings of a plan, as typed. The core checks them. */
  values: FlagValues;
  configFile?: string;
  against?: string;
  asOf?: Day;
  failOn: FailOn;
  format: 'text' | 'markdown' | 'json';
  /** The names of the switches that are on. */
  switches: Set<string>;
  /** What is wrong with the command line. */
  findings: Finding[];
}

/** Says what to do about an unknown flag: move it to the config file, correct a typo, or read `--help`. */
function remedyForUnknown(name: string): string {
  if (SETTING_NAMES.some((setting) => setting === name)) return `Set it in ${code(DEFAULT_CONFIG)}.`;
  const near = name.length > 1 ? findNearest(name, FLAGS_BY_NAME.keys()) : undefined;
  return near ? `Did you mean \`--${near}\`?` : '`--help` lists the flags.';
}

/**
 * Says whether the flag at `index` needs a value but is followed by an argument that starts with `--`, which
 * Node would take for the value. It is false for the last argument.
 */
function lacksValue(args: string[], index: number): boolean {
  const takesValue = FLAGS.some(({ name, takes }) => takes && args[index] === `--${name}`);
  return takesValue && args[index + 1]?.startsWith('--') === true;
}

/** Splits the arguments into flags and positionals. It accepts anything, so that we can report every fault at once. */
function tokenize(args: string[]): NonNullable<ReturnType<typeof parseArgs>['tokens']> {
  const options = Object.fromEntries(
    FLAGS.map(({ name, takes }) => [name, { type: takes ? 'string' : 'boolean' } as const]),
  );
  return parseArgs({
    args: args.map((arg, index) => (lacksValue(args, index) ? `${arg}=` : arg)),
    options: { ...options, help: { type: 'boolean', short: 'h' }, version: { type: 'boolean', short: 'v' } },
    strict: false,
    tokens: true,
  }).tokens;
}

/**
 * Sorts the arguments into switches and the text of each flag's value. Misused flags are added to `findings`.
 * A positional argument is the `base-directory`, unless it follows an unknown flag. A second, different
 * directory is an error; for any other repeated flag, the last value wins.
 */
function collectFlags(
  args: string[],
  findings: Finding[],
): { typed: Map<string, string>; switches: Set<string> } {
  const addError = (message: string, remedy: string): void => {
    findings.push(inputError({}, { message, remedy }));
  };
  const typed = new Map<string, string>();
  const switches = new Set<string>();
  const directories: string[] = [];
  let unknownFlagIndex: number | undefined;
  for (const token of tokenize(args)) {
    // What follows an unknown flag is most likely its value.
    if (token.kind === 'positional' && token.index - 1 !== unknownFlagIndex) directories.push(token.value);
    if (token.kind !== 'option') continue;
    const flag = FLAGS_BY_NAME.get(token.name);
    if (!flag) {
      unknownFlagIndex = token.index;
      addError(`${code(token.rawName)} is not a flag.`, remedyForUnknown(token.name));
    } else if (!flag.takes) {
      if (token.value === undefined) switches.add(flag.name);
      else addError(`\`--${flag.name}\` takes no value.`, `Write just \`--${flag.name}\`.`);
    } else if (token.value === undefined || lacksValue(args, token.index)) {
      addError(`\`--${flag.name}\` has no value.`, `Write \`--${flag.name} <${flag.takes}>\`.`);
    } else if (flag.name === 'base-directory') {
      directories.push(token.value);
    } else {
      typed.set(flag.name, token.value);
    }
  }

  const [directory, secondDirectory] = new Set(directories);
  if (directory !== undefined) typed.set('base-directory', directory);
  if (secondDirectory !== undefined) {
    addError(
      `${code(secondDirectory)} is a second directory.`,
      'Name one, and put quotes around a value with spaces.',
    );
  }
  return { typed, switches };
}

/** Parses the command line. It never throws: each fault becomes a finding, and the flag keeps its default. */
export function parseFlags(args: string[]): Flags {
  const findings: Finding[] = [];
  const { typed, switches } = collectFlags(args, findings);
  // A blank value counts as none.
  const getValue = (name: string): string | undefined =>
    typed.get(name)?.trim() === '' ? undefined : typed.get(name);
  const read = optionReader('flag', getValue, findings);
  return {
    values: Object.fromEntries(FLAG_SETTINGS.map((name) => [name, getValue(name)])),
    configFile: getValue('config-file'),
    against: getValue('against'),
    asOf: fromIso(read('as-of', date)),
    failOn: read('fail-on', failOn) ?? 'error',
    format: read('format', choice(['text', 'markdown', 'json'], { md: 'markdown' })) ?? 'text',
    switches,
    findings,
  };
}
