/**
 * Reads what an event says about being a day off. No standard covers this, so it follows the habits of the
 * large holiday feeds.
 */
import { propertiesOf, propertyText, type Component } from './components.js';

/** The kind of day that an event says it is. */
export type Label =
  /** A day of note that is not a day off. */
  | 'observance'
  /** A day that is worked in exchange for another. */
  | 'make-up'
  /** A public holiday in only a part of the country. */
  | 'regional'
  /** A day that Apple's feeds mark as a day off. The unmarked events of such a feed are probably worked. */
  | 'declared'
  /** A public, national, federal or bank holiday. */
  | 'public';

// "Christmas Day observance" and "Observance of Christmas" are days in lieu, so the label must stand alone.
const OBSERVANCE =
  /^(?:(?:local|state|national|worldwide|international|united nations|religious|cultural|annual|monthly) ){0,2}observances?(?: in .*)?$/;
const PUBLIC = /^(?:public|national|federal|bank) holidays?$/;
const LONGEST_LABEL = 200;

/**
 * Whether the first two lines of a description are Google's label for an observance, in any language. Google
 * follows that label with a line on where in its settings to hide such days.
 */
function isTranslatedObservance([label = '', advice = '']: string[]): boolean {
  const stem = label.split(' ', 1)[0]?.slice(0, 5) ?? '';
  const isEnglish = /\b(holiday|see|the|in the|go to)\b/.test(advice) || /holiday|closed|off\b/.test(label);
  if (advice.includes('hide observances')) return true;
  return (
    !isEnglish && stem !== '' && advice.includes('google') && advice.includes('>') && advice.includes(stem)
  );
}

/**
 * Returns the label that an event's description, name, categories or Apple properties give it, if any.
 * Apple's properties win over the rest, and an event that is tagged as a public holiday is never an
 * observance.
 */
export function findLabel(event: Component): Label | undefined {
  const lines = propertyText(event, 'DESCRIPTION').toLowerCase().split('\n', 2);
  const heading = (lines[0] ?? '').slice(0, LONGEST_LABEL).trim();
  const tags = [
    heading.split(/ [-–—] |[,;:.]| \(/, 1)[0] ?? '',
    /[([]([^()[\]]{1,40})[)\]]$/.exec(propertyText(event, 'SUMMARY'))?.[1] ?? '',
    ...propertiesOf(event, 'CATEGORIES').flatMap(({ value }) => value.split(/\\?,/)),
  ].map((tag) => tag.trim().toLowerCase());
  const isPublic = tags.some((tag) => PUBLIC.test(tag));
  const special = propertyText(event, 'X-APPLE-SPECIAL-DAY').toUpperCase();
  if (special === 'ALTERNATE-WORKDAY') return 'make-up';
  if (special === 'WORK-HOLIDAY') return 'declared';
  if (!isPublic && (tags.some((tag) => OBSERVANCE.test(tag)) || isTranslatedObservance(lines)))
    return 'observance';
  if (/^(public holiday in|(regional|state|local|common local) holiday)\b/.test(heading)) return 'regional';
  return isPublic ? 'public' : undefined;
}

/** Whether the event leaves its time free for meetings. */
export function isFree(event: Component): boolean {
  const shownAs = propertyText(event, 'X-MICROSOFT-CDO-BUSYSTATUS') || propertyText(event, 'TRANSP');
  return /^(free|transparent)$/i.test(shownAs);
}
