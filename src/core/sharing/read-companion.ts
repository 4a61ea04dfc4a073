/** Reads a plan that is not reported on, only to learn what it asks of the people whom it shares. */
import { errorMessageOf } from '../base/finding.js';
import { buildForecast } from '../forecast/forecast.js';
import type { PlanSpec } from '../input/discovery/plan-specs.js';
import { readInput } from '../input/read-input.js';
import type { Request } from '../input/request.js';
import { layerOf } from '../input/settings/layer.js';
import { REQUIRED_SETTINGS } from '../input/settings/schema.js';
import { gatherProgress } from '../progress/gather.js';
import { buildSchedule } from '../schedule/schedule.js';
import { chooseProjectName } from '../timeline/regenerate.js';
import type { ForecastClaimant } from './shared-forecast.js';

/**
 * Takes a plan from its files to its forecast, with no odds. Its findings are dropped: its own run reports
 * them. Returns undefined if the plan cannot be read or has no forecast. Required settings that it lacks are
 * taken from this run's options.
 */
async function forecastQuietly(
  request: Request,
  spec: PlanSpec,
  rank: number,
): Promise<ForecastClaimant | undefined> {
  const { settingOrigin, values } = request.options;
  // A plan that has no deploy date or QA settings of its own would get this run's, if all the plans were run.
  const fallback = layerOf(
    settingOrigin,
    Object.fromEntries(REQUIRED_SETTINGS.map((name) => [name, values[name]])),
  );
  const input = await readInput(request, spec, { settingOrigin, fallback }, []);
  if (!input) return undefined;
  const schedule = buildSchedule(input.planFile.plan, { ...input.settings, odds: false });
  const { actuals, asOf } = await gatherProgress(request, input, spec);
  const alone = buildForecast(schedule, actuals, asOf, []);
  return alone && { project: chooseProjectName(input, request.source), rank, schedule, alone };
}

/** Returns the claimant for the plan at `rank`, or undefined if it has no forecast. No fault of that plan fails the run. */
export async function readCompanion(
  request: Request,
  rank: number,
  findSpec: () => Promise<PlanSpec>,
): Promise<ForecastClaimant | undefined> {
  try {
    return await forecastQuietly(request, await findSpec(), rank);
  } catch (error) {
    request.log?.debug(
      `Plan ${rank + 1} of the config is left out of the others' forecasts: ${errorMessageOf(error)}`,
    );
    return undefined;
  }
}
