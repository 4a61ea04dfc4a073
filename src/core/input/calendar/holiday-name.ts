/** Compares the names of holidays, whatever their case, accents, punctuation and brackets. */

/** Splits a name into words, without case, accents or punctuation. */
export function wordsOf(name: string): string[] {
  const bare = name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '');
  return bare.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** Returns the key by which names are compared. A name with no letter or digit is its own key. */
export const nameKey = (name: string): string => wordsOf(name).join('') || name;

const BRACKETED = /[(（]([^()（）]*)[)）]/g;

/** Removes the bracketed parts of a name: "Christmas Day (substitute day)" becomes "Christmas Day". */
export function withoutBrackets(name: string): string {
  return name.replace(BRACKETED, '').trim();
}

/** Lists the ways to refer to a holiday: its whole name, and the parts outside and inside its brackets. */
export function spellingsOf(name: string): string[] {
  const inside = [...name.matchAll(BRACKETED)].map(([, text = '']) => text);
  return [...new Set([name, withoutBrackets(name), ...inside])].filter(Boolean);
}
