import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { saying } from '../../support/core.js';
import { DIAMOND, PLAN, planOf, SETTINGS } from '../../support/plans.js';
import { directoryWith, filesIn } from '../../support/processes.js';
import { action } from '../../support/runner.js';

test('a link cannot lead a write out of the workspace, even to a file that is not there yet', async () => {
  const outside = directoryWith();
  for (const [link, target] of [
    ['delivery', outside],
    ['t.yaml', join(outside, 't.yaml')],
  ]) {
    const workspace = directoryWith({ [PLAN]: planOf(DIAMOND) });
    symlinkSync(target, join(workspace, link));
    const result = await action(workspace, { ...SETTINGS, 'timeline-file': link === 'delivery' ? '' : link });
    expect(result).toMatchObject({ exit: 1, summary: saying('leads outside the repository') });
  }
  expect(filesIn(outside)).toEqual({});
});

test('an empty workspace suggests a checkout', async () => {
  expect(await action(directoryWith(), { mode: 'workspace' })).toMatchObject({
    exit: 1,
    summary: saying('actions/checkout'),
  });
});
