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

const mode = choice(['commit', 'pull-request', 'check', 'workspace']);
const publishCheck = choice(['status', 'check-run', 'none'], { false: 'none' });
const name = z
  .string()
  .check(
    z.regex(/^(?=.*[a-z\d])[^\p{Cc}]{1,100}$/iu, { error: 'Use a short name, such as `timeline-web`.' }),
  );
const labels = listOf(text, (typed) => typed.split(/[,\n]/).map(oneLine).filter(Boolean));

export interface Inputs {
  options: UserOptions;
  mode: z.output<typeof mode>;
  token: string;
  comment: boolean;
  publishCheck: z.output<typeof publishCheck>;
  name: string;
  failOn: FailOn;
  commitMessage: string;
  pullRequestTitle: string;
  labels: string[];
  asOf?: Day;
  statusIssue: boolean;
}

/** An input that cannot be used is a finding against every plan, so nothing is written. */
export function readInputs(getInput: (name: string) => string): Inputs {
  const findings: Finding[] = [];
  const read = optionReader('input', getInput, findings);
  const option = <T>(input: keyof typeof RUN_INPUTS, schema: z.ZodMiniType<T>): T =>
    read(input, schema) ?? schema.parse(RUN_INPUTS[input]);
  const values = Object.fromEntries(FLAG_SETTINGS.map((setting) => [setting, getInput(setting)]));
  return {
    options: { settingOrigin: 'input', values, configFile: read('config-file', path), findings },
    // A mistyped mode may have meant "write nothing".
    mode: read('mode', mode) ?? (getInput('mode') ? 'check' : RUN_INPUTS.mode),
    token: getInput('github-token'),
    comment: option('comment', yesOrNo),
    publishCheck: option('publish-check', publishCheck),
    name: option('name', name),
    failOn: option('fail-on', failOn),
    commitMessage: option('commit-message', text),
    pullRequestTitle: option('pull-request-title', text),
    labels: option('labels', labels),
    asOf: fromIso(read('as-of', date)),
    statusIssue: option('status-issue', yesOrNo),
  };
}
