/** How names are shortened and escaped in a Mermaid chart, where `#<code point>;` is always text. */
import { countWhile, sum } from '../../base/lists.js';
import { oneLine, shorten } from '../../base/words.js';
import { withoutCross } from '../markdown.js';

export interface Lettering {
  /** `share` is the largest part of the chart's width that lies in the bar or to one side of it. */
  label: (name: string, suffix: string, share: number) => string;
  /** A member's name, in the margin to the left of the bars. */
  title: (name: string) => string;
}

const cleanName = (text: string): string => withoutCross(oneLine(text)) || '-';
const escapeAsEntities = (text: string, pattern: RegExp): string =>
  text.replace(pattern, (char) => `#${char.codePointAt(0) ?? 0};`);

const formatForExport = (text: string, length: number): string =>
  escapeAsEntities(shorten(cleanName(text), length), /^.|[:#;%<>&"`@\\$ﬂ¶]/gu);

/** For an export, whose bytes must stay as earlier releases wrote them. */
export const EXPORT_LETTERING: Lettering = {
  label: (name, suffix, share) => formatForExport(name + suffix, Math.max(44, Math.floor(share * 110))),
  title: (name) => formatForExport(name, 12),
};

/** What Mermaid takes for a statement, a date or a comment at the start of a line. */
const NOT_A_LABEL = [
  '(acc(Title|Descr|Description)|axisFormat|call|click|dateFormat|(ex|in)cludes|href|section|tickInterval|title|todayMarker)( |\\{|$)',
  '(gantt|inclusiveEndDates|topAxis|week(day|end) \\w+day|\\d{4}-\\d\\d-\\d\\d)\\b',
  '.?%',
].join('|');
/** Further on: the label's end, a directive, a tag, an entity or what stands in for one, and the end of the block. */
const MISREAD = new RegExp(
  `^(?=${NOT_A_LABEL}).|:|%(?=%)|<(?=[\\w/!])|#(?=\\w+;)|ﬂ(?=°)|¶(?=ß)|\`(?=\`\`)`,
  'giu',
);

/** In a chart as wide as a comment, in ems. */
const ROOM_IN_EMS = { bars: 60, margin: 7.2 };
/** Letters' widths in ems, in a font as wide as DejaVu Sans or Verdana. */
const LETTER_WIDTHS: [RegExp, number][] = [
  [/[ fijlrtI.,'-]/, 0.42],
  [/[mwMW]/, 1],
  [/[a-z\d()]/, 0.64],
  [/[\p{Ll}\p{Lu}]/u, 0.8],
];
const textWidth = (text: string): number =>
  sum(Array.from(text, (char) => LETTER_WIDTHS.find(([kind]) => kind.test(char))?.[1] ?? 1.2));

/** Mermaid places a label while its entities are still spelt out, at the width of these letters. */
const layoutWidth = (label: string): number =>
  textWidth(escapeAsEntities(label, MISREAD).replace(/#\d+;/g, 'MMMMa'));

function shortenToFit(name: string, suffix: string, fits: (text: string) => boolean): string {
  const whole = cleanName(name);
  const cut = (length: number): string => shorten(whole, length) + suffix;
  const length = 1 + countWhile(Math.min(whole.length, 150), (index) => fits(cut(index + 2)));
  return escapeAsEntities(cut(length), MISREAD);
}

/** For the report, which mail shows as source. Only the name is shortened, never its suffix. */
export const REPORT_LETTERING: Lettering = {
  label: (name, suffix, share) =>
    shortenToFit(name, suffix, (text) => layoutWidth(text) <= share * ROOM_IN_EMS.bars),
  title: (name) => shortenToFit(name, '', (text) => textWidth(text) <= ROOM_IN_EMS.margin),
};
