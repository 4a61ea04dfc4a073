import { toIso } from '../../core/input/calendar/day.js';
import { writesOf } from '../../core/report/result.js';
import { reportStatus } from '../../core/report/report.js';
import { startDate } from '../../core/scheduling/schedule.js';
import type { Outcome } from '../job.js';

/** Every output, each as text; one that does not apply is empty. */
export function outputsOf(
  outcome: Outcome,
  files: { report?: string; json?: string },
): Record<string, string> {
  const [first] = outcome.plans;
  const schedule = first?.schedule;
  const values = {
    status: reportStatus(outcome),
    changed: writesOf(outcome.plans).length > 0,
    operation: outcome.operation,
    'commit-sha': outcome.commitSha,
    'pull-request-number': outcome.pull?.number,
    'pull-request-url': outcome.pull?.html_url,
    'report-file': files.report,
    'json-file': files.json,
    'timeline-file': first?.files?.timelineFile,
    'project-start-date': schedule && toIso(startDate(schedule)),
    'deploy-date': schedule && toIso(schedule.settings.deployDate),
    'total-development-days': schedule?.developmentDays,
    'total-delivery-days': schedule?.deliveryDays,
  };
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, String(value ?? '')]));
}
