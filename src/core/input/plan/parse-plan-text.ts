/** Reads a plan from its text alone, for callers that have no settings and report no faults. */
import { parseYaml } from '../files/yaml.js';
import { planRules } from '../settings/settings.js';
import type { Plan } from './plan.js';
import { readPlan } from './read-plan.js';

/**
 * Returns the plan in `text` under the default settings, or undefined if it has errors. Errors that still
 * leave a YAML tree, such as a duplicate key, are ignored.
 */
export function parsePlanText(text: string): Plan | undefined {
  const root = parseYaml(text, '', []);
  return root && readPlan(root, '', planRules([]), []).plan;
}
