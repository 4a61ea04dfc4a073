import { FLAG_SETTINGS, type FlagValues } from './schema.js';

function quoteForShell(word: string): string {
  return /^[\w./:@+=,-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** The command that regenerates the files with these settings. */
export function commandFor(values: FlagValues, configFile: string | undefined): string {
  const flags = [...FLAG_SETTINGS.map((name) => [name, values[name]]), ['config-file', configFile]];
  const words = flags.flatMap(([name = '', value]) =>
    value?.trim() ? [`--${name}`, quoteForShell(value.trim())] : [],
  );
  return ['delivery-timeline', ...words].join(' ');
}
