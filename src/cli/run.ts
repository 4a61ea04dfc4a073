/** The command from start to finish: read the flags, evaluate the plans, write the files and print the report. */
import {
  commandFor,
  evaluatePlans,
  fileList,
  findingsOf,
  generationTime,
  inputError,
  isProblem,
  hasUnusableInput,
  NO_LOG,
  REQUIRED_SETTINGS,
  shouldFail,
  writesOf,
  type BaseVersion,
  type Finding,
  type FlagValues,
  type Log,
  type Mode,
  type PlanResult,
  type Problem,
  type Report,
} from '../core/index.js';
import { registerSecret } from '../disk/debug/secrets.js';
import { writeFiles } from '../disk/write.js';
import { HELP, parseFlags, type Flags } from './flags.js';
import { TOKEN_VARIABLES } from './github-address.js';
import { createVerboseLog, renderForStdout } from './output.js';
import type { Prompter } from './prompt.js';
import { openWorkspace, type Workspace } from './workspace.js';

/** The bundler puts package.json's version here. */
declare const PACKAGE_VERSION: string;

/** The command's exit statuses. */
export const EXIT = { passed: 0, failed: 1, unusable: 2 } as const;

/** The results for all the plans, and the directory that their paths are relative to. */
interface Evaluation {
  root: string;
  plans: PlanResult[];
}

/** The settings that were typed in answer to questions, by the path of the plan that they are for. */
type Answers = Map<string, FlagValues>;

/**
 * Returns the mode that `--check` or `--dry-run` asks for; `--check` wins. With neither, files are written.
 */
function chooseMode({ switches }: Flags): Mode {
  if (switches.has('check')) return 'check';
  return switches.has('dry-run') ? 'preview' : 'write';
}

/** Opens the version of the repository that `--against` names, or returns the problem with that ref. */
async function openBase(workspace: Workspace, ref: string, log: Log): Promise<BaseVersion | Problem> {
  const { root, source, values, configFile } = workspace;
  const { versionAtRef } = await import('../git/base.js');
  const side = await versionAtRef(root, source.name, ref, log);
  if (isProblem(side)) return side;
  return {
    ...side,
    compare: true,
    // The only record of the flags that were used at that commit is its timeline.
    inputsChanged: [...REQUIRED_SETTINGS, 'team' as const].some((name) => values[name] !== undefined),
    // A config from outside the repository has no earlier version.
    configSource: configFile?.startsWith('../') ? source : undefined,
  };
}

/** Evaluates the plans once, with the flags and the answers given so far. It writes no file. */
async function evaluateOnce(flags: Flags, answers: Answers, log: Log): Promise<Evaluation> {
  const workspace = openWorkspace(process.cwd(), flags.values, flags.configFile, log);
  const { root, source, history, values, configFile } = workspace;
  const { against } = flags;
  log.debug(`The root is ${root}`);

  const findings = [...flags.findings];
  let base: BaseVersion | undefined;
  if (against !== undefined) {
    const opened = await log.stage('open the earlier version', () => openBase(workspace, against, log));
    if (isProblem(opened)) findings.push(inputError({}, opened));
    else base = opened;
  }

  // A command line can repeat the answers only if they are all for one plan.
  const answersAsFlags = answers.size === 1 ? [...answers.values()][0] : {};
  const startedAt = new Date();
  const plans = await evaluatePlans({
    source,
    history,
    base,
    log,
    tracker: async () => (await import('./tracker.js')).openTracker(root, log),
    options: { settingOrigin: 'flag', values, configFile, findings, answers },
    mode: chooseMode(flags),
    asOf: flags.asOf,
    startedAt,
    now: generationTime(process.env.SOURCE_DATE_EPOCH, startedAt),
    command: commandFor({ ...flags.values, ...answersAsFlags }, flags.configFile),
  });
  return { root, plans };
}

function listErrors(plan: PlanResult): Finding[] {
  return findingsOf(plan).filter(({ severity }) => severity === 'error');
}

/** Says whether a plan is unusable only for want of settings that the user can be asked for. */
function needsOnlyAnswers(plan: PlanResult): boolean {
  return hasUnusableInput([plan]) && listErrors(plan).every(({ question }) => question);
}

/**
 * Evaluates the plans. On a terminal, while a plan's only errors are settings that can be asked for, it asks
 * for them and evaluates again, until the user gives up. An answer for the base directory is stored in
 * `flags`.
 */
async function evaluateWithQuestions(flags: Flags, log: Log): Promise<Evaluation> {
  const answers: Answers = new Map();
  let prompter: Prompter | undefined;
  try {
    for (;;) {
      const evaluation = await evaluateOnce(flags, answers, log);
      const plan = evaluation.plans.find(needsOnlyAnswers);
      if (!plan || !process.stdin.isTTY || !process.stdout.isTTY) return evaluation;

      prompter ??= (await import('./prompt.js')).createPrompter();
      const planPath = plan.files?.milestonesFile ?? '';
      if (evaluation.plans.length > 1) prompter.print(`For ${planPath}:`);
      for (const finding of listErrors(plan)) {
        const { question } = finding;
        const answer = question && (await prompter.ask(finding, question));
        // The user gave up, so the report says what is still missing.
        if (!question || answer === undefined) return await evaluateOnce(flags, answers, log);

        if (question.setting === 'base-directory') {
          // The choices are relative to the root, and a typed path to the current directory.
          const isChoice = question.choices?.some(({ value }) => value === answer);
          flags.values['base-directory'] = isChoice ? `${evaluation.root}/${answer}` : answer;
        } else {
          answers.set(planPath, { ...answers.get(planPath), [question.setting]: answer });
        }
      }
    }
  } finally {
    prompter?.close();
  }
}

/** Writes the files that have changed, if the mode allows that, and returns a report that says what was done. */
function writeChanges(mode: Mode, { root, plans }: Evaluation): Report {
  const report = { settingOrigin: 'flag' as const, plans, notes: [], failures: [] };
  const writes = writesOf(plans);
  if (mode === 'check' || !plans.some((plan) => plan.schedule)) return report;
  if (writes.length === 0) return { ...report, notes: ['The files are up to date; nothing was written.'] };
  if (mode === 'preview') return { ...report, notes: [`Dry run: would write ${fileList(writes)}.`] };
  const failure = writeFiles(root, writes);
  return failure ? { ...report, failures: [failure] } : { ...report, done: `Wrote ${fileList(writes)}.` };
}

/** Runs the command and returns its exit status. */
export async function runCommand(args: string[]): Promise<number> {
  for (const name of TOKEN_VARIABLES) registerSecret(process.env[name]);
  const flags = parseFlags(args);
  if (flags.switches.has('help') || flags.switches.has('version')) {
    process.stdout.write(flags.switches.has('help') ? HELP : `${PACKAGE_VERSION}\n`);
    return EXIT.passed;
  }

  const log = flags.switches.has('verbose') ? createVerboseLog() : NO_LOG;
  const evaluation = await evaluateWithQuestions(flags, log);
  const report = await log.stage('write the files', () => writeChanges(chooseMode(flags), evaluation));
  const text = await log.stage('render the report', () => renderForStdout(report, flags.format));
  process.stdout.write(text);

  if (hasUnusableInput(report.plans) || report.failures.length > 0) return EXIT.unusable;
  return shouldFail(report.plans, flags.failOn) ? EXIT.failed : EXIT.passed;
}
