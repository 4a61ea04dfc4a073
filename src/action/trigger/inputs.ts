/** Reads and checks the action's inputs. */
import * as z from 'zod/mini';
import {
  choice,
  date,
  failOn,
  FLAG_SETTINGS,
  fromIso,
  listOf,
  oneLine,
  optionReader,
  path,
  text,
  yesOrNo,
  type Day,
  type FailOn,
  type Finding,
  type UserOptions,
} from '../../core/index.js';

/** The inputs that are not plan settings, with the defaults that action.yml also gives. */
export const RUN_INPUTS = {
  mode: 'commit',
  'github-token': '',
  'config-file': '',
  comment: 'true',
  'publish-check': 'status',
  name: 'delivery-timeline',
  'fail-on': 'error',
  'commit-message': 'Update the delivery timeline',
  'pull-request-title': 'Update the delivery timeline',
  labels: '',
  'as-of': '',
  'status-issue': 'false',
} as const;

const modeSchema = choice(['commit', 'pull-request', 'check', 'workspace']);
const publishCheckSchema = choice(['status', 'check-run', 'none'], { false: 'none' });
const nameSchema = z
  .string()
  .check(
    z.regex(/^(?=.*[a-z\d])[^\p{Cc}]{1,100}$/iu, { error: 'Use a short name, such as `timeline-web`.' }),
  );
const labelsSchema = listOf(text, (typed) => typed.split(/[,\n]/).map(oneLine).filter(Boolean));

/** The action's inputs, parsed. */
export interface Inputs {
  /** The inputs that are settings of a plan, which the core checks, and the findings about all the other inputs. */
  options: UserOptions;
  mode: z.output<typeof modeSchema>;
  token: string;
  comment: boolean;
  publishCheck: z.output<typeof publishCheckSchema>;
  name: string;
  failOn: FailOn;
  commitMessage: string;
  pullRequestTitle: string;
  labels: string[];
  asOf?: Day;
  statusIssue: boolean;
}

/** Reads the inputs. An input that cannot be used becomes a finding against every plan, so that nothing is written. */
export function readInputs(getInput: (name: string) => string): Inputs {
  const findings: Finding[] = [];
  const read = optionReader('input', getInput, findings);
  /**
   * Returns an input's value, or its default if it is unset or invalid. An invalid one also adds a finding.
   */
  const readOrDefault = <T>(input: keyof typeof RUN_INPUTS, schema: z.ZodMiniType<T>): T =>
    read(input, schema) ?? schema.parse(RUN_INPUTS[input]);
  const values = Object.fromEntries(FLAG_SETTINGS.map((setting) => [setting, getInput(setting)]));
  return {
    options: { settingOrigin: 'input', values, configFile: read('config-file', path), findings },
    // A mistyped mode may have meant "write nothing".
    mode: read('mode', modeSchema) ?? (getInput('mode') ? 'check' : RUN_INPUTS.mode),
    token: getInput('github-token'),
    comment: readOrDefault('comment', yesOrNo),
    publishCheck: readOrDefault('publish-check', publishCheckSchema),
    name: readOrDefault('name', nameSchema),
    failOn: readOrDefault('fail-on', failOn),
    commitMessage: readOrDefault('commit-message', text),
    pullRequestTitle: readOrDefault('pull-request-title', text),
    labels: readOrDefault('labels', labelsSchema),
    asOf: fromIso(read('as-of', date)),
    statusIssue: readOrDefault('status-issue', yesOrNo),
  };
}
