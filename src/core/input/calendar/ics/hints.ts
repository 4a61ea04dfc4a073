/** The notices about events that may not be days off, and about days that a calendar says are worked. */
import { inputNotice, type Finding } from '../../../base/finding.js';
import { codeList } from '../../../base/words.js';
import { toIso, type Day } from '../day.js';
import { MOST_NAMES, type Doubt, type Span } from '../holiday.js';
import { isFree } from './labels.js';
import type { Reading } from './readings.js';
import { holidaysOf, type Run } from './series.js';

/** Returns a doubt whose notice says that some events count as days off despite the reason `why`. */
function hint(file: string, why: string): Doubt {
  return (names) => {
    const message = `These count as days off, though ${why}: ${codeList(names, 'and', MOST_NAMES)}.`;
    const remedy = 'Name those that are worked in `working-days`, or remove them from the calendar.';
    return inputNotice({ file }, { message, remedy });
  };
}

/** Sets `doubt` on each event that counts as a day off although the file hints that it is worked. */
export function markHints(readings: readonly Reading[], file: string): void {
  const free = hint(
    file,
    'the calendar marks them as free and others as busy, which often means a mere observance',
  );
  const undeclared = hint(file, 'the calendar marks only others as days off');
  const regional = hint(file, 'the calendar has them as holidays of a region only');
  const outdated = hint(file, 'the calendar also has a later version of each, with a higher `SEQUENCE`');

  const counting = readings.filter(({ isVoid, days, label }) => !isVoid && days && label !== 'observance');
  const hasBusy = counting.some(({ event }) => !isFree(event));
  const hasDeclared = counting.some(({ label }) => label === 'declared');
  const latest = new Map<string, number>();
  for (const { uid, sequence, standsFor } of readings) {
    if (uid !== '' && !standsFor) latest.set(uid, Math.max(latest.get(uid) ?? 0, sequence));
  }
  for (const reading of counting) {
    const { event, uid, sequence, label, standsFor } = reading;
    if (!standsFor && sequence < (latest.get(uid) ?? 0)) reading.doubt = outdated;
    else if (label === 'declared' || label === 'public') continue;
    else if (hasDeclared) reading.doubt = undeclared;
    else if (hasBusy && isFree(event)) reading.doubt = free;
    else if (label === 'regional') reading.doubt = regional;
  }
}

/** Returns a notice if the calendar has make-up working days in the span that the project does not work. */
export function missedMakeUpDays(
  runs: readonly Run[],
  file: string,
  { first, last }: Span,
  isWorking: (day: Day) => boolean,
): Finding[] {
  const days = new Set(runs.flatMap((run) => holidaysOf(run, first, last)).map((holiday) => holiday.first));
  const missed = [...days].filter((day) => day >= first && !isWorking(day)).sort((a, b) => a - b);
  if (missed.length === 0) return [];
  const message = `The calendar has make-up working days that are not scheduled: ${codeList(missed.map(toIso), 'and', MOST_NAMES)}.`;
  return [inputNotice({ file }, { message, remedy: 'If they are worked, add them to `working-days`.' })];
}
