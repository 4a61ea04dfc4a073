/**
 * Shortens and escapes names for a Mermaid chart, in which the entity `#<code point>;` is always read as
 * text.
 */
import { countWhile, sum } from '../../base/lists.js';
import { oneLine, shorten } from '../../base/words.js';
import { replaceFailureMark } from '../markdown.js';

/** A way to fit names into a chart. */
interface Lettering {
  /**
   * Formats a bar's label. `share` is the fraction of the chart's width that is free for the label: the
   * widest of the bar itself and the space on either side of it.
   */
  label: (name: string, suffix: string, share: number) => string;
  /** Formats a member's name for the margin to the left of the bars. */
  title: (name: string) => string;
}

/** Returns a name on one line, or a dash if it is blank. The failure mark ✗ is replaced with a look-alike. */
const cleanName = (text: string): string => replaceFailureMark(oneLine(text)) || '-';

/** Replaces each character that `pattern` matches with its Mermaid entity. */
const escapeAsEntities = (text: string, pattern: RegExp): string =>
  text.replace(pattern, (char) => `#${char.codePointAt(0) ?? 0};`);

/** Cuts a name to `length`, and escapes its first character and any other that Mermaid might misread. */
const formatForExport = (text: string, length: number): string =>
  escapeAsEntities(shorten(cleanName(text), length), /^.|[:#;%<>&"`@\\$ﬂ¶]/gu);

/** The lettering of an export, whose bytes must stay as earlier releases wrote them. */
export const EXPORT_LETTERING: Lettering = {
  label: (name, suffix, share) => formatForExport(name + suffix, Math.max(44, Math.floor(share * 110))),
  title: (name) => formatForExport(name, 12),
};

/** Matches what Mermaid takes for a statement, a date or a comment at the start of a line. */
const NOT_A_LABEL = [
  '(acc(Title|Descr|Description)|axisFormat|call|click|dateFormat|(ex|in)cludes|href|section|tickInterval|title|todayMarker)( |\\{|$)',
  '(gantt|inclusiveEndDates|topAxis|week(day|end) \\w+day|\\d{4}-\\d\\d-\\d\\d)\\b',
  '.?%',
].join('|');
/**
 * Matches each character that must be escaped: the first of a `NOT_A_LABEL`, and any that would end the
 * label, start a directive, a tag, an entity or Mermaid's stand-in for one, or close the code block.
 */
const MISREAD = new RegExp(
  `^(?=${NOT_A_LABEL}).|:|%(?=%)|<(?=[\\w/!])|#(?=\\w+;)|ﬂ(?=°)|¶(?=ß)|\`(?=\`\`)`,
  'giu',
);

/** The width of the bars' area and of the left margin, in a chart as wide as a comment on GitHub. */
const ROOM_IN_EMS = { bars: 60, margin: 7.2 };
/** Letters' widths in ems, in a font as wide as DejaVu Sans or Verdana. */
const LETTER_WIDTHS: [RegExp, number][] = [
  [/[ fijlrtI.,'-]/, 0.42],
  [/[mwMW]/, 1],
  [/[a-z\d()]/, 0.64],
  [/[\p{Ll}\p{Lu}]/u, 0.8],
];
/** Estimates the width of a text, in ems. */
const textWidth = (text: string): number =>
  sum(Array.from(text, (char) => LETTER_WIDTHS.find(([kind]) => kind.test(char))?.[1] ?? 1.2));

/**
 * Estimates the width that Mermaid allows for a label. It lays labels out before it decodes their entities,
 * each of which is then about as wide as "MMMMa".
 */
const layoutWidth = (label: string): number =>
  textWidth(escapeAsEntities(label, MISREAD).replace(/#\d+;/g, 'MMMMa'));

/**
 * Returns the name and suffix, escaped for Mermaid, with the name cut to the greatest length at which `fits`
 * accepts the two. The suffix is never cut, and the name is never cut to nothing, even if the result does not
 * fit.
 */
function shortenToFit(name: string, suffix: string, fits: (text: string) => boolean): string {
  const whole = cleanName(name);
  const cut = (length: number): string => shorten(whole, length) + suffix;
  const length = 1 + countWhile(Math.min(whole.length, 150), (index) => fits(cut(index + 2)));
  return escapeAsEntities(cut(length), MISREAD);
}

/**
 * The lettering of the report. It escapes as little as it can, because email shows a chart's source. Only the
 * name is shortened, never its suffix.
 */
export const REPORT_LETTERING: Lettering = {
  label: (name, suffix, share) =>
    shortenToFit(name, suffix, (text) => layoutWidth(text) <= share * ROOM_IN_EMS.bars),
  title: (name) => shortenToFit(name, '', (text) => textWidth(text) <= ROOM_IN_EMS.margin),
};
