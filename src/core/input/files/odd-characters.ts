/** Characters that look like a space, a colon or nothing at all, and that YAML takes for text. */
import type { Finding, Problem } from '../../base/finding.js';

/** The pattern of one odd character. The joiners and variation selectors of an emoji do not count. */
const ODD = String.raw`(?:[^\S \t\r\n]|[\x85\u2800\uff1a]|(?<![\p{Extended_Pictographic}\p{Emoji_Modifier}\ufe0f])\p{Default_Ignorable_Code_Point})`;
/** The pattern of an odd character in a line's indentation, after a dash, or at or after a key's colon. */
const IN_THE_LAYOUT = String.raw`^[ \t-]*(?:["']?\w[\w -]{0,60}["']?(?:: *|(?=\uff1a)))?(${ODD})`;

/** Names a character for a message, as "a no-break space (U+00A0)". */
function describeCharacter(char: string): string {
  const point = `U+${(char.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  if (char === '\uff1a') return `a full-width colon (${point})`;
  if (/[\xa0\u2007\u202f]/.test(char)) return `a no-break space (${point})`;
  return `${/\p{Zs}/u.test(char) ? 'an unusual space' : 'an invisible character'} (${point})`;
}

/** Builds the problem for an odd character in a column, counted from 1. */
function problemAt(char: string, column: number): Problem {
  return {
    message: `The line has ${describeCharacter(char)} in column ${column}, which YAML takes for text.`,
    remedy: 'Delete that character, and type a plain one if one belongs there.',
  };
}

const isAscii = (text: string): boolean => !/[\x80-\uffff]/.test(text);

/**
 * Returns a problem for the first odd character that upsets the layout of a line in `suspects`, or of a line
 * next to one. Returns undefined if there is none.
 */
export function findOddCharacterInLayout(
  text: string,
  suspects: readonly number[],
): (Problem & { line: number }) | undefined {
  if (isAscii(text)) return undefined;
  const lines = text.split('\n');
  const pattern = new RegExp(IN_THE_LAYOUT, 'u');
  for (const line of suspects.flatMap((suspect) => [suspect, suspect - 1, suspect + 1])) {
    const [lead, char] = pattern.exec(lines[line - 1] ?? '') ?? [];
    if (lead && char) return { line, ...problemAt(char, lead.length - char.length + 1) };
  }
  return undefined;
}

/**
 * Extends each finding about `file`, in place, to name the first odd character on its line, which nobody can
 * see. A finding stays as it is if it has no line, its line has no such character, or it already names one.
 */
export function nameOddCharacters(text: string, file: string, findings: readonly Finding[]): void {
  if (findings.length === 0 || isAscii(text)) return;
  const lines = text.split(/\r\n?|\n/);
  const pattern = new RegExp(ODD, 'u');
  const problems = new Map<number, Problem | undefined>();
  for (const finding of findings) {
    const { line } = finding;
    if (finding.file !== file || line === undefined || finding.message.includes('(U+')) continue;
    if (!problems.has(line)) {
      const found = pattern.exec(lines[line - 1] ?? '');
      problems.set(line, found ? problemAt(found[0], found.index + 1) : undefined);
    }
    const problem = problems.get(line);
    if (!problem) continue;
    finding.message += ` ${problem.message}`;
    finding.remedy += ` ${problem.remedy}`;
  }
}
