/** Builds the command line that a report tells the user to run. */
import { FLAG_SETTINGS, type FlagValues } from './schema.js';

/** Puts a word in single quotes for a POSIX shell, unless it is safe without them. */
function quoteForShell(word: string): string {
  return /^[\w./:@+=,-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** Returns the command that regenerates the files with these settings. Blank settings are left out. */
export function commandFor(values: FlagValues, configFile: string | undefined): string {
  /** Returns a flag and its quoted value as words of a command, or no words if the value is blank. */
  const flag = (name: string, value: string | undefined): string[] =>
    value?.trim() ? [`--${name}`, quoteForShell(value.trim())] : [];
  const settingFlags = FLAG_SETTINGS.flatMap((name) => flag(name, values[name]));
  return ['delivery-timeline', ...settingFlags, ...flag('config-file', configFile)].join(' ');
}
