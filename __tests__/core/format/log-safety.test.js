// What the command prints can end up in a job's log, or on a terminal.
import { renderForStdout } from '../../../src/cli/output.js';
import { run } from '../../support/core.js';
import { PLAN } from '../../support/plans.js';

/** Returns the report on a plan whose one milestone has `id` as its id and its name, and `more` as further keys. */
async function reportOn(id, more = '') {
  const quoted = JSON.stringify(id).replace(
    /[^ -~]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return (
    await run({
      [PLAN]: `milestones: [{ id: ${quoted}, name: ${quoted}, estimated_duration: 3 days${more} }]`,
    })
  ).report;
}

test.each(['text', 'markdown', 'json'])('--format %s holds no workflow command', async (format) => {
  // The first plan is forecast, and the second cannot be scheduled.
  for (const more of [', status: blocked', ', dependencies: ["##[error]gone"]']) {
    const printed = renderForStdout(await reportOn('::error::one ##[error]two', more), format);
    expect(printed).toContain('two');
    expect(printed).not.toMatch(/^\s*::|##\[/m);
  }
});

test('JSON escapes control and bidirectional characters, and parses to the same value', async () => {
  const id = 'a\x7f\x85\x9b\u061c\u200e\u200f\u2028\u2029\u202a\u202e\u2066\u2069z';
  const failures = [{ message: `${id} \\##[x] ###[y] é`, remedy: '' }];
  const printed = renderForStdout({ ...(await reportOn('a\x9b\u202ez')), failures }, 'json');
  expect([...id.slice(1, -1), '##['].filter((unsafe) => printed.includes(unsafe))).toEqual([]);
  expect(printed).toContain('é');
  expect(JSON.parse(printed).failures).toEqual(failures);
});
