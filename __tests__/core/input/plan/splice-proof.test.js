import fc from 'fast-check';
import { hasErrors } from '../../../../src/core/base/finding.js';
import { parseYaml } from '../../../../src/core/input/files/yaml.js';
import { parseStatedDays } from '../../../../src/core/input/plan/milestone-estimate.js';
import { readPlan } from '../../../../src/core/input/plan/read-plan.js';
import { provenByParsing, provenInPlace } from '../../../../src/core/input/plan/splice/proof.js';
import { writeEstimatedDays } from '../../../../src/core/input/plan/splice/annotate.js';
import { planRules } from '../../../../src/core/input/settings/settings.js';
import { seededInFull } from '../../../support/graphs.js';
import { DIAMOND, planOf } from '../../../support/plans.js';
import { mistyped } from '../support.js';

const RULES = planRules([]);
const SIMPLE = [
  planOf(DIAMOND.slice(0, 2)),
  'milestones:\r\n- duration: "2d" # or so\r\n\r\n  id: a\r\n- id: b\r\n  duration: 1w',
  'milestones:\n  a:\n    duration: 2d\n      # why\n  b:\n    duration: 1d\n    estimated_days: 4\n',
  'milestones:\n- id: a\n  notes: >\n    Text\n  duration: 2d\nx: 1\n',
];
const INTRICATE = [
  'milestones:\n- id: a\n  duration: 2d\n  estimated_days: &x 3\nbudget: *x\n',
  'milestones:\n- id: a\n  duration: 2d\n  estimated_days: 3\n  Estimated Days: 3\n',
  'milestones:\n- &x\n  id: a\n  duration: 2d\n- <<: *x\n  id: b\n',
  'milestones:\n- id: a\n  ? duration\n  : 2d\n',
  'milestones:\n- id: a\n  duration: |\n    2d\n',
  'milestones: [{ id: a,\n  duration: 2d\n  }]\n',
];

function planFile(text, findings = []) {
  const root = parseYaml(text, 'plan', findings);
  const plan = root && readPlan(root, 'plan', RULES, findings).plan;
  return plan && !hasErrors(findings) ? { text, root, plan } : undefined;
}

test.each(SIMPLE)('%j needs no second parse', (text) => expect(provenInPlace(planFile(text))).toBeDefined());
test.each(INTRICATE)('%j is parsed again', (text) => expect(provenInPlace(planFile(text))).toBeUndefined());

test('any text gives a splice or a finding, and what is proven in place survives the full parse', () => {
  let proven = 0;
  fc.assert(
    fc.property(mistyped([...SIMPLE, ...SIMPLE, ...INTRICATE]), (text) => {
      const findings = [];
      const original = planFile(text, findings);
      const annotated = original && writeEstimatedDays(original, RULES, findings);
      expect(hasErrors(findings)).toBe(!annotated);
      const stated = original && provenInPlace(original);
      if (!stated) return;
      proven++;
      expect(provenByParsing(original, annotated.text, RULES)?.map(parseStatedDays)).toEqual(
        stated.map(parseStatedDays),
      );
    }),
    seededInFull(1000),
  );
  expect(proven).toBeGreaterThan(50);
});
