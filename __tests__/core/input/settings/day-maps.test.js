import Ajv from 'ajv';
import { parse } from 'yaml';
import { toJSONSchema } from 'zod/mini';
import { configSchema } from '../../../../src/core/input/settings/schema.js';

const isValid = new Ajv({ allowUnionTypes: true }).compile(
  toJSONSchema(configSchema(), { target: 'draft-7' }),
);

test.each([
  ['{ from: 2027-03-02, to: 2027-03-04, reason: trip }', true],
  ['{ date: 2027-03-02, name: Fair }', true],
  ['{ file: leave.ics, matching: [Ana, Ben] }', true],
  ['{ file: leave.ics, matching: Ana }', true],
  ['{ file: leave.ics, matching: [] }', false],
  ['{ from: 2027-03-02, to: 2027-03-04, except: 2027-03-03 }', false],
  ['{ reason: trip }', false],
])("the editors' schema takes %s: %s", (item, isTaken) => {
  const configs = [
    `days-off: [${item}]`,
    `deploy-freezes: [${item}]`,
    `team: [{ name: a, days-off: [${item}] }]`,
  ];
  expect(configs.map((config) => isValid(parse(config)))).toEqual([isTaken, isTaken, isTaken]);
});
