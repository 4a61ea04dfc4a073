/** The notices about events that may not be days off, and about days that a calendar says are worked. */
import { inputNotice, type Finding } from '../../../base/finding.js';
import { codeList } from '../../../base/words.js';
import { toIso, type Day } from '../day.js';
import { MOST_NAMES, type Doubt, type Span } from '../holiday.js';
import { isFree } from './labels.js';
import type { ParsedEvent } from './parsed-events.js';
import { holidaysBetween, type Occurrences } from './series.js';

/** Returns a doubt whose notice says that some events count as days off despite the reason `why`. */
function createDoubt(file: string, why: string): Doubt {
  return (names) => {
    const message = `These count as days off, though ${why}: ${codeList(names, 'and', MOST_NAMES)}.`;
    const remedy = 'Name those that are worked in `working-days`, or remove them from the calendar.';
    return inputNotice({ file }, { message, remedy });
  };
}

/**
 * Sets `doubt` on each event that counts as a day off although the file hints that it is worked. The first of
 * these hints that applies is used: the event has a later version, only other events are declared days off,
 * it is marked free while others are busy, or it is regional. Only the first hint applies to an event that is
 * labelled `declared` or `public`.
 */
export function markDoubtfulEvents(parsedEvents: readonly ParsedEvent[], file: string): void {
  const free = createDoubt(
    file,
    'the calendar marks them as free and others as busy, which often means a mere observance',
  );
  const undeclared = createDoubt(file, 'the calendar marks only others as days off');
  const regional = createDoubt(file, 'the calendar has them as holidays of a region only');
  const outdated = createDoubt(
    file,
    'the calendar also has a later version of each, with a higher `SEQUENCE`',
  );

  const daysOff = parsedEvents.filter(({ isVoid, days, label }) => !isVoid && days && label !== 'observance');
  const hasBusy = daysOff.some(({ event }) => !isFree(event));
  const hasDeclared = daysOff.some(({ label }) => label === 'declared');
  const latestSequence = new Map<string, number>();
  for (const { uid, sequence, recurrenceId } of parsedEvents) {
    if (uid !== '' && !recurrenceId)
      latestSequence.set(uid, Math.max(latestSequence.get(uid) ?? 0, sequence));
  }
  for (const parsed of daysOff) {
    const { event, uid, sequence, label, recurrenceId } = parsed;
    if (!recurrenceId && sequence < (latestSequence.get(uid) ?? 0)) parsed.doubt = outdated;
    else if (label === 'declared' || label === 'public') continue;
    else if (hasDeclared) parsed.doubt = undeclared;
    else if (hasBusy && isFree(event)) parsed.doubt = free;
    else if (label === 'regional') parsed.doubt = regional;
  }
}

/** Returns a notice if the calendar has make-up working days in the span that the project does not work. */
export function missedMakeUpDays(
  occurrences: readonly Occurrences[],
  file: string,
  { first, last }: Span,
  isWorking: (day: Day) => boolean,
): Finding[] {
  const days = new Set(
    occurrences
      .flatMap((occurrence) => holidaysBetween(occurrence, first, last))
      .map((holiday) => holiday.first),
  );
  const missed = [...days].filter((day) => day >= first && !isWorking(day)).sort((a, b) => a - b);
  if (missed.length === 0) return [];
  const message = `The calendar has make-up working days that are not scheduled: ${codeList(missed.map(toIso), 'and', MOST_NAMES)}.`;
  return [inputNotice({ file }, { message, remedy: 'If they are worked, add them to `working-days`.' })];
}
