import { chain, CONFIG, naiveAdd, PLAN, planOf, TIMELINE } from '../support/plans.js';
import { cli, directoryWith, filesIn } from '../support/processes.js';

test('every time zone and locale gives the same files and report, across daylight-saving changes', async () => {
  const ics =
    'BEGIN:VCALENDAR\nBEGIN:VEVENT\nDTSTART;VALUE=DATE:20200315\nRRULE:FREQ=YEARLY\nEND:VEVENT\nEND:VCALENDAR\n';
  const config =
    'deploy-date: 2027-11-19T23:30:00-08:00\nqa-rounds: 1\nqa-days: 3\nexports: [markdown, ics, csv]\nplans:\n- base-directory: .\n- { base-directory: us, country: US, days-off: a.ics }';
  const results = [];
  for (const TZ of [
    'UTC',
    'America/Los_Angeles',
    'America/Santiago',
    'Europe/Berlin',
    'Australia/Lord_Howe',
    'Pacific/Kiritimati',
    'Pacific/Pago_Pago',
  ]) {
    const rows = chain(...Array(10).fill('20-25 days'));
    const cwd = directoryWith({
      [PLAN]: planOf(rows),
      [CONFIG]: config,
      'a.ics': ics,
      [`us/${PLAN}`]: planOf(rows),
    });
    const { stdout } = await cli(cwd, ['--as-of', '2026-01-05', '--format', 'markdown'], {
      TZ,
      LC_ALL: TZ === 'UTC' ? 'C' : 'ar_EG.UTF-8',
      SOURCE_DATE_EPOCH: '0',
    });
    results.push({ stdout, files: filesIn(cwd) });
  }
  expect(results[0].files[TIMELINE]).toContain(
    `project_start_date: "${naiveAdd('2027-11-19', -(250 + 9 + 12))}"`,
  );
  expect(results[0].files[`us/${TIMELINE}`]).toMatch(
    /date: "2027-03-15"\n +name: Day off[^]*date: "2027-07-05"/,
  );
  for (const result of results) expect(result).toEqual(results[0]);
});
