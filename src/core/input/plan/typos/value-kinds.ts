/** Tells what kind of value an unread key holds. People use the same words for other things, so a name is not enough. */
import { isProblem } from '../../../base/finding.js';
import { parseDate } from '../../calendar/parse-date.js';
import { textOf, type Node } from '../../files/yaml-tree.js';
import { memberKey, readNames, type MemberNames } from '../constraints.js';
import type { ValueKind } from '../keys.js';
import { statusMeantBy } from '../milestone-progress.js';

/** What the notices need to know of a kind of value. */
interface KindTraits {
  /** Returns whether a value is clearly of this kind. */
  matches: (value: Node, team: MemberNames) => boolean;
  /** A looser test, which is enough where the key's name leaves little doubt. */
  resembles?: RegExp;
  /** Words in a key's name that announce this kind. */
  hints?: string;
  /** A value to show in a remedy. */
  example?: string;
}

/** An issue's number, with or without its repository, or its address. */
export const ISSUE_REFERENCE = /^(#?|\S+(#|\/issues\/))\d+$/;

const LENGTH_OF_TIME = /^~?[\d.,]+([-–][\d.,]+)? ?([dwh]|hrs?|wks?|(hour|day|week|month)s?)?$/i;
/** `60`, `0.6`, `60% done`, `3/5` or `3 of 5`. */
const SHARE_DONE = /^~?(100|\d\d?)([.,]\d+)? ?((%|percent)( done| completed?)?|(\/|of) ?\d+)?$/i;
const ROUGH_DATE = /\b20\d\d|\d\/\d|\b(jan|feb|mar(ch)?\b|apr|may\b|jun|jul|aug|sep|oct|nov|dec(ember)?\b)/i;
/** Up to three words, which are not a yes, a no or a stand-in for a name. */
const ROUGH_NAME = /^(?!(true|false|yes|no|none|tb[ad]|n\/a)$)@?\p{L}\S*( \S+){0,2}$/iu;

/** Returns the text of a scalar, or of the first item of a list. Returns an empty string for any other value. */
function firstText(value: Node): string {
  return textOf(value.kind === 'list' ? value.items[0] : value) ?? '';
}

/** Returns a test of whether a value is a scalar that matches `pattern`. */
function scalarLike(pattern: RegExp): (value: Node) => boolean {
  return (value) => pattern.test(textOf(value) ?? '');
}

/** Returns whether a value is a date that the plan's keys would accept. */
export function isDate(value: Node): boolean {
  return !isProblem(parseDate(textOf(value) ?? ''));
}

const namesMember = (value: Node, team: MemberNames): boolean =>
  readNames(value, team).some((name) => name !== undefined && team.has(memberKey(name)));

/** The kinds that can be told from their values. */
export const KIND_TRAITS: Partial<Record<ValueKind, KindTraits>> = {
  date: {
    matches: isDate,
    resembles: ROUGH_DATE,
    hints: 'at on date',
    example: '2027-03-26',
  },
  'work-left': {
    matches: scalarLike(LENGTH_OF_TIME),
    hints: 'time hours days weeks effort estimate',
    example: '3 days',
  },
  days: { matches: scalarLike(LENGTH_OF_TIME), example: '3 days' },
  percent: { matches: scalarLike(SHARE_DONE), example: '60%' },
  status: { matches: (value) => statusMeantBy(textOf(value) ?? '') !== undefined },
  people: { matches: namesMember, resembles: ROUGH_NAME },
  file: { matches: scalarLike(/^\S+\.(ya?ml|json|md)$/i) },
  issues: { matches: (value) => ISSUE_REFERENCE.test(firstText(value)), example: '41' },
  meta: { matches: (value) => value.kind === 'map' },
};

/** Returns whether `value` is clearly of `kind`. No value is clearly of a kind that cannot be told, such as a label. */
export function isOfKind(value: Node, kind: ValueKind, team: MemberNames): boolean {
  return KIND_TRAITS[kind]?.matches(value, team) ?? false;
}

/** Returns whether `value` is of `kind` or is roughly like it, as `mid March` is like a date. */
export function resemblesKind(value: Node, kind: ValueKind, team: MemberNames): boolean {
  return KIND_TRAITS[kind]?.resembles?.test(firstText(value)) === true || isOfKind(value, kind, team);
}
