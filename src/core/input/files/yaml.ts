/** Parses YAML within the limits on size and nesting, and turns syntax errors into findings. */
import { Composer, isScalar, Lexer, LineCounter, Parser } from 'yaml';
import type { CST, Document, YAMLError } from 'yaml';
import { inputError, UserError, catchUserError, type Finding, type Problem } from '../../base/finding.js';
import { LIMITS } from '../../base/limits.js';
import { oneLine, shorten } from '../../base/words.js';
import { nameOddCharacters, findOddCharacterInLayout } from './odd-characters.js';
import { excessValues } from './size.js';
import type { Node } from './yaml-tree.js';
import { TOO_DEEP, TreeBuilder } from './yaml-builder.js';

const MOST_SYNTAX_ERRORS = 10;
/**
 * The limit on documents, directives and stray symbols, each of which costs the library far more than a
 * value.
 */
const MOST_PARTS = 1000;

/**
 * Yields the parser's tokens. Throws if the nesting is too deep, and ends with an error token if the file has
 * too many parts.
 */
function* limitedTokens(text: string, file: string, lines: LineCounter): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  let parts = 0;
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      yield token;
      if (!/^(doc|directive|error)/.test(token.type)) continue;
      parts++;
      if (parts <= MOST_PARTS) continue;
      yield { type: 'error', offset: token.offset, source: '', message: 'Too many documents' };
      return;
    }
    // The stack also holds the document and the scalar being read.
    if (parser.stack.length > LIMITS.nesting + 2) {
      throw new UserError({ file, line: lines.lineStarts.length }, TOO_DEEP);
    }
  }
  yield* parser.end();
}

/**
 * Parses text to the library's documents, with every scalar left as text. Records the line starts in `lines`.
 */
function composeDocuments(text: string, file: string, lines: LineCounter): Document.Parsed[] {
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false, resolveKnownTags: false });
  // The library makes an `Error` of every fault, and their stack traces would be most of the time and memory.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return [...composer.compose(limitedTokens(text, file, lines), true, text.length)];
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** Words one of the library's errors as a problem with a remedy. */
function syntaxProblem(error: YAMLError): Problem {
  const message = `This is not valid YAML: ${shorten(oneLine(error.message), 160)}.`;
  if (error.code === 'TAB_AS_INDENT') return { message, remedy: 'Indent with spaces.' };
  const remedy =
    'Check the indentation and brackets, and put quotes around text that holds `: ` or starts with a symbol.';
  return { message, remedy };
}

/**
 * Mistakes that the parser would report only by their effects. They are looked for if parsing fails; a cause
 * marked `always` is looked for in any case, since such a file may still parse.
 */
const HIDDEN_CAUSES = [
  {
    pattern: /^<{7}( |$)/m,
    always: true,
    message: 'The file holds merge-conflict markers.',
    remedy: 'Resolve the conflict and remove the marker lines.',
  },
  {
    pattern: /^```/m,
    message: 'The line is a Markdown code fence.',
    remedy: 'Remove the fence lines, and any text outside them.',
  },
];

/** Whether a document holds more than comments and empty text. */
function hasContent({ contents }: Document.Parsed): boolean {
  return contents !== null && !(isScalar(contents) && contents.source === '');
}

/**
 * Turns the library's errors into findings: the first error on each line, for at most `MOST_SYNTAX_ERRORS`
 * lines. Throws a `UserError` instead if an odd character in the layout explains them.
 */
function describeSyntaxErrors(
  errors: readonly YAMLError[],
  text: string,
  file: string,
  lineOf: (offset: number) => number,
): Finding[] {
  // One mistake sets off many errors, and the first on a line says the most.
  const firstByLine = new Map<number, YAMLError>();
  const end = text.trimEnd().length;
  for (const error of errors) {
    const line = lineOf(Math.min(error.pos[0], end));
    if (!firstByLine.has(line)) firstByLine.set(line, error);
    if (firstByLine.size === MOST_SYNTAX_ERRORS) break;
  }
  const odd = findOddCharacterInLayout(text, [...firstByLine.keys()]);
  if (odd) throw new UserError({ file, line: odd.line }, odd);
  const findings = [...firstByLine].map(([line, error]) => inputError({ file, line }, syntaxProblem(error)));
  nameOddCharacters(text, file, findings);
  return findings;
}

/**
 * Parses a file's one YAML document, and adds any errors to `findings`. Returns a blank node for an empty
 * file. Returns undefined if the file is not valid YAML, is past a limit on size, or holds merge-conflict
 * markers or a second document. A duplicate key or an unknown alias is an error, but still gives a tree.
 */
export function parseYaml(original: string, file: string, findings: Finding[]): Node | undefined {
  // The parser does not take a lone CR for a line end. The swap keeps every offset.
  const text = original.replace(/\r(?!\n)/g, '\n');
  const lines = new LineCounter();
  const lineOf = (offset: number): number => lines.linePos(offset).line;
  return catchUserError(findings, () => {
    const excess = excessValues(text);
    if (excess) throw new UserError({ file }, excess);
    const documents = composeDocuments(text, file, lines);
    const errors = documents.flatMap((document) => document.errors);
    for (const { pattern, always, message, remedy } of HIDDEN_CAUSES) {
      const found = (always ?? errors.length > 0) ? pattern.exec(text) : null;
      if (found) throw new UserError({ file, line: lineOf(found.index) }, { message, remedy });
    }
    if (errors.length > 0) {
      findings.push(...describeSyntaxErrors(errors, text, file, lineOf));
      return undefined;
    }
    const [first, second] = documents.filter(hasContent);
    if (second) {
      const problem = {
        message: 'The file holds a second YAML document.',
        remedy: 'Remove this `---`, or split the file.',
      };
      throw new UserError({ file, line: lineOf(second.range[0]) }, problem);
    }
    return new TreeBuilder(text, file, lineOf, findings).build(first?.contents ?? null, 1, 1);
  });
}
