/** Parses the syntax of iCalendar: text to components and their properties, each with its line number. */
import { UserError } from '../../../base/finding.js';
import { code } from '../../../base/words.js';

/** One `NAME;PARAMETERS:value` line, with its continuations joined. */
export interface Property {
  /** The name, in capitals. */
  name: string;
  /** The parameters as written, from the first semicolon. Empty if there are none. */
  parameters: string;
  value: string;
  line: number;
}

/** A block from `BEGIN` to `END`, such as a calendar or an event. */
export interface Component {
  /** The name after `BEGIN:`, in capitals. */
  name: string;
  line: number;
  properties: Property[];
  children: Component[];
}

const REMEDY = 'Export it again as an iCalendar file, or list its dates in `days-off`.';

/** Yields each line that is not blank, with its continuations joined, and the number of its first line. */
function* unfoldLines(text: string): Generator<[content: string, line: number]> {
  const ending = text.includes('\n') ? '\n' : '\r';
  let content = '';
  let start = 1;
  let from = 0;
  for (let line = 1; from < text.length; line++) {
    const found = text.indexOf(ending, from);
    const end = found < 0 ? text.length : found;
    const piece = text.slice(from, text[end - 1] === '\r' ? end - 1 : end);
    from = end + 1;
    if (content !== '' && (piece.startsWith(' ') || piece.startsWith('\t'))) content += piece.slice(1);
    else if (piece.trim() !== '') {
      if (content !== '') yield [content, start];
      content = piece.trimStart();
      start = line;
    }
  }
  if (content !== '') yield [content, start];
}

/**
 * Parses an unfolded line, or returns undefined if it is not a property. The value starts after the first
 * colon that is not inside a parameter's quotes.
 */
function parseProperty(content: string, line: number): Property | undefined {
  const nameEnd = content.search(/[;:]/);
  if (nameEnd < 0) return undefined;
  let colon = nameEnd;
  for (; content[colon] !== ':'; colon++) {
    if (content.startsWith('="', colon) || content.startsWith(',"', colon)) {
      colon = Math.max(colon, content.indexOf('"', colon + 2));
    }
    if (colon >= content.length) return undefined;
  }
  const name = content.slice(0, nameEnd).trim().toUpperCase();
  return { name, parameters: content.slice(nameEnd, colon), value: content.slice(colon + 1), line };
}

/**
 * Parses a file to its VCALENDAR components, of which there may be several. Throws a `UserError` with the
 * line if the structure is broken.
 */
export function parseCalendars(text: string, file: string): Component[] {
  const unreadableError = (line: number, what: string, remedy = REMEDY): UserError =>
    new UserError({ file, line }, { message: `The calendar cannot be read: ${what}.`, remedy });
  if (!/^\s*BEGIN:VCALENDAR/i.test(text))
    throw unreadableError(1, 'it does not start with `BEGIN:VCALENDAR`');
  const calendars: Component[] = [];
  const open: Component[] = [];
  for (const [content, line] of unfoldLines(text)) {
    const property = parseProperty(content, line);
    const parent = open.at(-1);
    if (!property) {
      const remedy = 'Write it as `NAME:value`, or start it with a space if it continues the line above.';
      throw unreadableError(line, `${code(content, 40)} is not a property`, remedy);
    }
    if (property.name === 'END') {
      // An array that grew by pushing keeps spare room, which is most of a small event's memory.
      if (parent) parent.properties = parent.properties.slice();
      open.pop();
    } else if (property.name === 'BEGIN') {
      const name = property.value.trim().toUpperCase();
      if (name === 'VEVENT' && parent?.name !== 'VCALENDAR') {
        if (!parent)
          throw unreadableError(line, 'this event comes after `END:VCALENDAR`', 'Move it above that line.');
        const remedy = `Add ${code(`END:${parent.name}`)} above line ${line}.`;
        throw unreadableError(parent.line, `${code(`BEGIN:${parent.name}`)} has no end`, remedy);
      }
      const component = { name, line, properties: [], children: [] };
      if (parent && name !== 'VCALENDAR') parent.children.push(component);
      else calendars.push(component);
      open.push(component);
    } else if (property.name === 'DTSTART' && (!parent || parent.name === 'VCALENDAR')) {
      throw unreadableError(
        line,
        'this `DTSTART` is in no event',
        'Put it between `BEGIN:VEVENT` and `END:VEVENT`.',
      );
    } else parent?.properties.push(property);
  }
  const unended = open.at(-1);
  if (unended)
    throw unreadableError(
      unended.line,
      `${code(`BEGIN:${unended.name}`)} has no end, so it may be cut short`,
    );
  return calendars;
}

/** Returns a component's properties of one name. An empty property, such as `RRULE:`, is left out. */
export function propertiesOf({ properties }: Component, name: string): Property[] {
  return properties.filter((property) => property.name === name && property.value.trim() !== '');
}

/** How many characters of a text are read. No name or label that we look for lies further into a value. */
const LONGEST_TEXT = 2000;

/**
 * Returns the unescaped, trimmed text of the first property of a name, or an empty string if there is none.
 * Only the first `LONGEST_TEXT` characters of the value are read.
 */
export function propertyText({ properties }: Component, name: string): string {
  const value = properties.find((property) => property.name === name)?.value.slice(0, LONGEST_TEXT) ?? '';
  return value.replace(/\\([\\;,nN])/g, (_, char: string) => (/n/i.test(char) ? '\n' : char)).trim();
}

/** Returns the value of a property's parameter, without quotes, or undefined if it is absent. */
export function parameterOf({ parameters }: Property, name: string): string | undefined {
  if (parameters === '') return undefined;
  for (const [, key = '', quoted, bare] of parameters.matchAll(/;([^;=]*)=(?:"([^"]*)"|([^;]*))/g)) {
    if (key.trim().toUpperCase() === name) return (quoted ?? bare)?.trim();
  }
  return undefined;
}
