/** Exports the timeline as CSV, with a row for each entry and one for the deploy. */
import { oneLine } from '../../base/words.js';
import { rowDates, type Exporter } from './exporter.js';

const HEADER =
  'id,name,type,start_date,completion_date,start_day,completion_day,estimated_days,slack_days,dependencies';

/** Formats a value as a CSV cell, quoted if need be, that no spreadsheet runs as a formula. */
function formatCell(value: string | number | undefined): string {
  // A leading apostrophe is how a spreadsheet is told that a cell is text and not a formula. Where the
  // semicolon is the separator, a cell can start after one, quotes or no quotes.
  const text = oneLine(String(value ?? '')).replace(/(^|; ?)(?="*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export const csv: Exporter = {
  signature: HEADER,
  render({ timeline, workback, summary }, schedule) {
    const hasNamedMembers = schedule.settings.members.length > 0;
    const slack = new Map(schedule.milestones.map((placed) => [placed.milestone.id, placed.slack]));
    const rows = workback.schedule.map((row, index) => {
      const entry = timeline[index];
      const days = entry
        ? [entry.start_day, entry.completion_day, entry.estimated_days]
        : [summary.total_delivery_days, summary.total_delivery_days, 0];
      const values = [
        row.id,
        row.name,
        row.type,
        ...rowDates(row),
        ...days,
        slack.get(row.id),
        entry?.dependencies?.join(', '),
        ...(hasNamedMembers ? [entry?.assignees?.join(', ')] : []),
      ];
      return values.map(formatCell).join(',');
    });
    const header = hasNamedMembers ? `${HEADER},assignees` : HEADER;
    // Without a byte-order mark, Excel reads UTF-8 as the local code page.
    return `\ufeff${[header, ...rows].join('\r\n')}\r\n`;
  },
};
