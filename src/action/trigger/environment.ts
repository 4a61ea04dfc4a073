/** Reads the environment variables that a GitHub Actions runner sets. */
import { tmpdir } from 'node:os';
import * as z from 'zod/mini';

/** What the runner's environment says about this run. */
export interface Runner {
  /** `owner/name`. */
  repository?: string;
  /** The repository's name, without its owner. */
  name?: string;
  eventName?: string;
  /** The file that holds the event's payload. */
  eventPath?: string;
  ref: string;
  sha: string;
  actor: string;
  /** 1, or more for a re-run. */
  attempt: number;
  /** The path of the running workflow's file. */
  workflow?: string;
  /** The branch that the workflow was taken from, or undefined if it came from a tag or a test merge. */
  workflowBranch?: string;
  workspace: string;
  temp: string;
  summaryFile?: string;
  apiUrl: string;
  graphqlUrl: string;
  /** The address of the repository's web page. */
  webUrl: string;
  runUrl?: string;
  /** How long one request to GitHub may take. */
  timeoutMs: number;
  sourceDateEpoch?: string;
}

const DEFAULT_TIMEOUT_SECONDS = 15;
/** Parses `DELIVERY_TIMELINE_TIMEOUT`, in seconds. An unusable value gives the default. */
const timeoutSchema = z.catch(
  z.coerce.number().check(z.positive(), z.maximum(3600)),
  DEFAULT_TIMEOUT_SECONDS,
);

/** Reads the runner's variables. An empty variable counts as unset. */
export function readRunner(environment: NodeJS.ProcessEnv, cwd: string): Runner {
  const getVariable = (name: string): string | undefined =>
    environment[name] === '' ? undefined : environment[name];
  const getUrl = (name: string, fallback: string): string =>
    (getVariable(name) ?? fallback).replace(/\/$/, '');
  const repository = getVariable('GITHUB_REPOSITORY');
  const apiUrl = getUrl('GITHUB_API_URL', 'https://api.github.com');
  const webUrl = `${getUrl('GITHUB_SERVER_URL', 'https://github.com')}/${repository ?? ''}`;
  const runId = getVariable('GITHUB_RUN_ID');
  // For example `acme/shop/.github/workflows/timeline.yml@refs/heads/main`.
  const workflowRef = getVariable('GITHUB_WORKFLOW_REF');
  return {
    repository,
    name: repository?.split('/')[1],
    eventName: getVariable('GITHUB_EVENT_NAME'),
    eventPath: getVariable('GITHUB_EVENT_PATH'),
    ref: getVariable('GITHUB_REF') ?? '',
    sha: getVariable('GITHUB_SHA') ?? '',
    actor: getVariable('GITHUB_ACTOR') ?? '',
    attempt: Number(getVariable('GITHUB_RUN_ATTEMPT') ?? 1),
    workflow: /\/(\.github\/workflows\/.+?\.ya?ml)@/.exec(workflowRef ?? '')?.[1],
    workflowBranch: /(?:^|\.ya?ml@)refs\/heads\/(.+)$/.exec(
      workflowRef ?? getVariable('GITHUB_REF') ?? '',
    )?.[1],
    workspace: getVariable('GITHUB_WORKSPACE') ?? cwd,
    temp: getVariable('RUNNER_TEMP') ?? tmpdir(),
    summaryFile: getVariable('GITHUB_STEP_SUMMARY'),
    apiUrl,
    graphqlUrl: getUrl('GITHUB_GRAPHQL_URL', `${apiUrl.replace(/\/v3$/, '')}/graphql`),
    webUrl,
    runUrl: runId && repository && `${webUrl}/actions/runs/${runId}`,
    timeoutMs: Math.ceil(timeoutSchema.parse(getVariable('DELIVERY_TIMELINE_TIMEOUT')) * 1000),
    sourceDateEpoch: getVariable('SOURCE_DATE_EPOCH'),
  };
}
