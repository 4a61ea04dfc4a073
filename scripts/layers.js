// An ESLint rule that lets a directory import only the directories that are listed before it.
import { dirname, relative, resolve, sep } from 'node:path';

/** The place in `order` of the directory that holds `file`. A file in a new directory of the core has none: -1. */
function layerOf(file, order, root) {
  const parts = relative(resolve(root, 'src'), dirname(file)).split(sep);
  return order.indexOf(parts.slice(0, parts[0] === 'core' ? 2 : 1).join('/'));
}

export const layers = {
  meta: { schema: [{ type: 'array', items: { type: 'string' } }] },
  create(context) {
    const [order] = context.options;
    const own = layerOf(context.filename, order, context.cwd);
    return {
      Program(node) {
        if (own < 0) context.report({ node, message: 'Add this directory to `LAYERS` in eslint.config.js.' });
      },
      'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration'({ source }) {
        if (own < 0 || !source?.value?.startsWith('.')) return;
        const other = layerOf(resolve(dirname(context.filename), source.value), order, context.cwd);
        if (other <= own) return;
        const message = `${order[own]} comes before ${order[other]}, so it may not import it. See docs/contributing.md.`;
        context.report({ node: source, message });
      },
    };
  },
};
