// Builds dist/ and schemas/ from src/.
import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { minifySync } from '@swc/core';
import ncc from '@vercel/ncc';
import ts from 'typescript';
import { toJSONSchema } from 'zod/mini';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
// Node starts CommonJS sooner, which shows in a command that runs for a fifth of a second.
const BUNDLES = [
  { entry: 'build/action/index.js', directory: 'dist', esm: true },
  { entry: 'build/cli/index.js', directory: 'dist/cli', esm: false },
];

// @actions/core loads an HTTP stack for OIDC tokens and a process runner for platform details: over half of the
// action's code, for two things that it never calls. The bundle gets this file in their place.
const UNUSED = 'unused.js';
const externals = { './oidc-utils.js': `./${UNUSED}`, './platform.js': `./${UNUSED}` };

const parse = (code) => ts.createSourceFile('bundle.js', code, ts.ScriptTarget.Latest);

/** A line of a bundle is broken at the first safe place after this many characters. */
const LINE_LENGTH = 200;

/**
 * Breaks minified code into short lines. Node quotes the whole line of an error that stops a bundle from loading, and
 * no handler of ours is in place by then. A break goes only between two tokens, after a comma, semicolon or brace.
 */
function breakLines(code) {
  const lines = [];
  let lineStart = 0;
  const visit = (node) => {
    if (node.pos - lineStart > LINE_LENGTH && ',;{'.includes(code[node.pos - 1])) {
      lines.push(code.slice(lineStart, node.pos));
      lineStart = node.pos;
    }
    if (node.end - lineStart > LINE_LENGTH) ts.forEachChild(node, visit);
  };
  visit(parse(code));
  return [...lines, code.slice(lineStart)].join('\n');
}

/** Returns the first object under `node` whose keys are all numbers. In a bundle, that holds each module's function. */
function findModuleTable(node) {
  const isNumbered = ({ name }) => name && ts.isNumericLiteral(name);
  const isTable =
    ts.isObjectLiteralExpression(node) && node.properties.length > 0 && node.properties.every(isNumbered);
  return isTable ? node : ts.forEachChild(node, findModuleTable);
}

/**
 * Writes each module of a bundle as a `function` in parentheses, which V8 compiles as soon as it meets it. Any other
 * function is parsed once to find its end and again when it is called, which adds a sixth to a short run.
 */
function compileModulesEagerly(code) {
  const table = findModuleTable(parse(code));
  const textOf = ({ pos, end }) => code.slice(pos, end);
  const modules = table.properties.map((property) => {
    const { parameters, body } = property.initializer ?? property;
    const block = ts.isBlock(body) ? textOf(body) : `{${textOf(body)}}`;
    return `${property.name.text}:(function(${parameters.map(textOf)})${block})`;
  });
  return `${code.slice(0, table.pos)}{${modules}}${code.slice(table.end)}`;
}

/** Minifies code, but keeps every function and class under its own name, so that a crash's stack can be read. */
function minify(source, esm) {
  const keepNames = { keep_fnames: true, keep_classnames: true };
  const { code } = minifySync(String(source), {
    module: esm,
    // A function that is inlined into its caller has no frame in a stack.
    compress: { ...keepNames, inline: 0, reduce_funcs: false, reduce_vars: false, collapse_vars: false },
    mangle: keepNames,
    // Most of a short run goes to reading the bundle, and text that is all ASCII is read fastest.
    format: { asciiOnly: true },
  });
  return breakLines(compileModulesEagerly(code));
}

/** Writes a file, and creates its directory if need be. */
function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

// One compilation serves both bundles and the schemas.
rmSync('build', { recursive: true, force: true });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });

rmSync('dist', { recursive: true, force: true });
for (const { entry, directory, esm } of BUNDLES) {
  const { code, assets } = await ncc(resolve(entry), {
    cache: false,
    quiet: true,
    license: 'licenses.txt',
    externals,
    esm,
  });
  const versioned = code.replaceAll('PACKAGE_VERSION', JSON.stringify(version));
  write(join(directory, 'index.js'), minify(versioned, esm));
  for (const [name, { source }] of Object.entries(assets))
    write(join(directory, name), name.endsWith('.js') ? minify(source, esm) : source);
  write(join(directory, 'package.json'), `${JSON.stringify({ type: esm ? 'module' : 'commonjs' })}\n`);
}
write(
  join('dist', UNUSED),
  '// Stands in for the parts of @actions/core that are not bundled.\nexport class OidcClient {}\n',
);
chmodSync('dist/cli/index.js', 0o755);

const { planSchema } = await import('../build/core/input/plan/schema.js');
const { configSchema } = await import('../build/core/input/settings/schema.js');
const { timelineSchema } = await import('../build/core/timeline/document.js');
for (const [name, schema] of Object.entries({
  config: configSchema(),
  milestones: planSchema,
  timeline: timelineSchema,
})) {
  // Draft 7 is what editors understand best.
  const json = { title: `delivery-timeline ${name}`, ...toJSONSchema(schema, { target: 'draft-7' }) };
  write(`schemas/${name}.schema.json`, `${JSON.stringify(json, null, 2)}\n`);
}
rmSync('build', { recursive: true });
