import { parseYaml } from '../files/yaml.js';
import { planRules } from '../settings/settings.js';
import type { Plan } from './plan.js';
import { readPlan } from './read-plan.js';

/** A plan's text, read under the default settings and with its faults unheard. */
export function planIn(text: string): Plan | undefined {
  const root = parseYaml(text, '', []);
  return root && readPlan(root, '', planRules([]), []).plan;
}
