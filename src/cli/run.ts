import {
  commandFor,
  dayAt,
  fileList,
  findingsOf,
  generationTime,
  inputError,
  isProblem,
  isUnusable,
  evaluatePlans,
  renderJson,
  renderMarkdown,
  renderText,
  REQUIRED_SETTINGS,
  shouldFail,
  writesOf,
  type Base,
  type FlagValues,
  type Mode,
  type PlanResult,
  type Report,
} from '../core/index.js';
import { writeFiles } from '../disk/write.js';
import type { Asker } from './ask.js';
import { HELP, parseFlags, type Flags } from './flags.js';
import { openWorkspace } from './workspace.js';

/** The bundler puts package.json's version here. */
declare const PACKAGE_VERSION: string;

export const EXIT = { passed: 0, failed: 1, unusable: 2 } as const;

interface Attempt {
  root: string;
  plans: PlanResult[];
}

function modeOf({ switches }: Flags): Mode {
  if (switches.has('check')) return 'check';
  return switches.has('dry-run') ? 'preview' : 'write';
}

async function attempt(flags: Flags, answers: Map<string, FlagValues>): Promise<Attempt> {
  const { root, source, history, values, configFile } = openWorkspace(
    process.cwd(),
    flags.values,
    flags.configFile,
  );
  const findings = [...flags.findings];
  let base: Base | undefined;
  if (flags.against !== undefined) {
    const before = await (await import('../git/base.js')).sideAtRef(root, source.name, flags.against);
    if (isProblem(before)) findings.push(inputError({}, before));
    // A config from outside the repository has no earlier version.
    else
      base = {
        ...before,
        compare: true,
        // Nothing records the flags that were used then, but the timeline of that time.
        inputsChanged: [...REQUIRED_SETTINGS, 'team' as const].some((name) => values[name] !== undefined),
        configSource: configFile?.startsWith('../') ? source : undefined,
      };
  }
  const clock = new Date();
  const plans = await evaluatePlans({
    source,
    history,
    base,
    tracker: async () => (await import('./tracker.js')).openTracker(root),
    options: { settingOrigin: 'flag', values, configFile, findings, answers },
    mode: modeOf(flags),
    asOf: flags.asOf ?? dayAt(clock),
    now: generationTime(process.env.SOURCE_DATE_EPOCH, clock),
    command: commandFor(
      { ...flags.values, ...(answers.size === 1 ? [...answers.values()][0] : {}) },
      flags.configFile,
    ),
  });
  return { root, plans };
}

/** Asks for what is missing and tries again, for as long as answers are all that a plan lacks. */
async function attemptWithQuestions(flags: Flags): Promise<Attempt> {
  const answers = new Map<string, FlagValues>();
  let asker: Asker | undefined;
  try {
    for (;;) {
      const current = await attempt(flags, answers);
      const errorsOf = (plan: PlanResult): ReturnType<typeof findingsOf> =>
        findingsOf(plan).filter(({ severity }) => severity === 'error');
      const plan = current.plans.find(
        (one) => isUnusable([one]) && errorsOf(one).every(({ question }) => question),
      );
      if (!plan || !process.stdin.isTTY || !process.stdout.isTTY) return current;
      asker ??= (await import('./ask.js')).terminalAsker();
      const file = plan.files?.milestonesFile ?? '';
      if (current.plans.length > 1) asker.say(`For ${file}:`);
      for (const finding of errorsOf(plan)) {
        const { question } = finding;
        const answer = question && (await asker.ask(finding, question));
        if (!question || answer === undefined) return await attempt(flags, answers);
        if (question.setting !== 'base-directory')
          answers.set(file, { ...answers.get(file), [question.setting]: answer });
        // The choices count from the root; a typed path counts from here.
        else
          flags.values['base-directory'] = question.choices?.some(({ value }) => value === answer)
            ? `${current.root}/${answer}`
            : answer;
      }
    }
  } finally {
    asker?.close();
  }
}

function finish(mode: Mode, { root, plans }: Attempt): Report {
  const report = { settingOrigin: 'flag' as const, plans, notes: [], failures: [] };
  const writes = writesOf(plans);
  if (mode === 'check' || !plans.some((plan) => plan.schedule)) return report;
  if (writes.length === 0) return { ...report, notes: ['The files are up to date; nothing was written.'] };
  if (mode === 'preview') return { ...report, notes: [`Dry run: would write ${fileList(writes)}.`] };
  const failure = writeFiles(root, writes);
  return failure ? { ...report, failures: [failure] } : { ...report, done: `Wrote ${fileList(writes)}.` };
}

/** Runs the command and gives its exit status. */
export async function run(args: string[]): Promise<number> {
  const flags = parseFlags(args);
  if (flags.switches.has('help') || flags.switches.has('version')) {
    process.stdout.write(flags.switches.has('help') ? HELP : `${PACKAGE_VERSION}\n`);
    return EXIT.passed;
  }
  const report = finish(modeOf(flags), await attemptWithQuestions(flags));
  const colour = process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  const renderers = {
    text: () => renderText(report, colour),
    markdown: () => renderMarkdown(report),
    json: () => renderJson(report),
  };
  process.stdout.write(renderers[flags.format]());
  if (isUnusable(report.plans) || report.failures.length > 0) return EXIT.unusable;
  return shouldFail(report.plans, flags.failOn) ? EXIT.failed : EXIT.passed;
}
