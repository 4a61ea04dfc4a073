import type { ExportFormat } from '../../input/settings/schema.js';
import { csv } from './csv.js';
import type { Exporter } from './exporter.js';
import { markdown } from './markdown.js';

export const EXPORTERS: Record<ExportFormat, () => Promise<Exporter>> = {
  markdown: () => Promise.resolve(markdown),
  csv: () => Promise.resolve(csv),
  ics: async () => (await import('./ics.js')).ics,
};
