/** The `up-to-date` check, which runs in check mode and reports each file that regenerating would change. */
import { code } from '../base/words.js';
import type { Difference } from '../timeline/difference.js';
import { formatValue, type Check, type Documents, type Gap } from './check.js';

/** What regenerating would change. */
interface Staleness {
  documents: Documents;
  /** The files that regenerating would write. */
  files: string[];
  /** The timeline's first stale value. */
  difference?: Difference;
}

/** Formats a value from the timeline for a message. A map or a list is only said to be "present". */
function describeValue(value: unknown): string {
  if (typeof value === 'object') return 'present';
  return formatValue(value as string | number | boolean | undefined);
}

/** Makes the gap for a file that regenerating would write. For the timeline, it names the first stale value. */
function staleFileGap({ documents, difference }: Staleness, file: string): Gap {
  if (file !== documents.timelineFile || !difference) {
    const what =
      file === documents.plan.file ? 'has missing or stale `estimated_days`' : 'is missing or out of date';
    return { file, message: `${code(file)} ${what}.`, remedy: documents.regenerateRemedy };
  }
  const { path, found, wanted } = difference;
  const where = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`)).join('');
  const should = wanted === undefined ? 'gone' : describeValue(wanted);
  return documents.gap(
    path,
    `The timeline is out of date: ${code(where.slice(1))} is ${describeValue(found)}, and would be ${should}.`,
  );
}

export const UP_TO_DATE: Check<Staleness> = {
  id: 'up-to-date',
  holds: 'Regenerating would change no value',
  run: (staleness) => staleness.files.map((file) => staleFileGap(staleness, file)),
};
