/** The table of export formats. */
import type { ExportFormat } from '../../input/settings/schema.js';
import { csv } from './csv.js';
import type { Exporter } from './exporter.js';
import { markdown } from './markdown.js';

/** Loads the exporter of each format. The calendar's library is loaded only by a run that needs it. */
export const EXPORTERS: Record<ExportFormat, () => Promise<Exporter>> = {
  markdown: () => Promise.resolve(markdown),
  csv: () => Promise.resolve(csv),
  ics: async () => (await import('./ics.js')).ics,
};
