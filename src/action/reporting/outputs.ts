/** Builds the values of the action's outputs. */
import { planOutputs, reportStatus, writesOf } from '../../core/index.js';
import type { Outcome } from '../outcome.js';

/** Returns every output by name, as text. An output that does not apply is the empty string. */
export function outputsOf(
  outcome: Outcome,
  files: { report?: string; json?: string },
): Record<string, string> {
  const values = {
    status: reportStatus(outcome),
    changed: writesOf(outcome.plans).length > 0,
    operation: outcome.operation,
    'commit-sha': outcome.commitSha,
    'pull-request-number': outcome.pull?.number,
    'pull-request-url': outcome.pull?.html_url,
    'issue-number': outcome.issue?.number,
    'issue-url': outcome.issue?.html_url,
    'report-file': files.report,
    'json-file': files.json,
    ...planOutputs(outcome.plans[0]),
  };
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, String(value ?? '')]));
}
