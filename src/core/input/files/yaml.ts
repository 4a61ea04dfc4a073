import { invalid, type Finding } from '../../base/finding.js';
import { excessValues } from './size.js';
import { readPlainYaml } from './yaml-plain.js';
import type { Node } from './yaml-tree.js';

/** The file's one document; a blank if it has none, and nothing if it cannot be parsed. */
export async function parseYaml(
  original: string,
  file: string,
  findings: Finding[],
): Promise<Node | undefined> {
  // The parser does not take a lone CR for a line end. The swap keeps every offset.
  const text = original.replace(/\r(?!\n)/g, '\n');
  const excess = await excessValues(text);
  if (excess) {
    findings.push(invalid({ file }, excess));
    return undefined;
  }
  // Loading the library is a large part of a short run.
  return readPlainYaml(text) ?? (await import('./yaml-library.js')).readAnyYaml(text, file, findings);
}
