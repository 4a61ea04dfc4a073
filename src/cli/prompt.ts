/** Asks the user on a terminal for settings that are missing. */
import { createInterface } from 'node:readline';
import { layerOf, oneLine, problemText, type Finding, type Question } from '../core/index.js';

/** The prompt for each setting that can be asked for. */
const PROMPTS: Record<Question['setting'], string> = {
  'base-directory': 'Directory that holds the plan',
  'deploy-date': 'Production deploy date (YYYY-MM-DD)',
  'qa-rounds': 'Number of QA rounds',
  'qa-days': 'Working days in each QA round',
  'on-day-off': 'Deploy on',
};

/** A conversation with the user on a terminal. */
export interface Prompter {
  /** Asks until the answer is a usable value for the setting. Returns undefined if the user gives up with Ctrl-D. */
  ask(finding: Finding, question: Question): Promise<string | undefined>;
  print(text: string): void;
  close(): void;
}

/** Returns the value of the choice that was typed, by its number or its first word; or else the typed text itself. */
function resolveChoice(typed: string, { choices = [] }: Question): string {
  const choice = choices[Number(typed) - 1] ?? choices.find(({ label }) => label.split(' ')[0] === typed);
  return choice?.value ?? typed;
}

/** Opens the terminal for questions. They go to standard error, so that standard output holds the report alone. */
export function createPrompter(): Prompter {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  // An iterator keeps lines that are typed ahead, and ends on Ctrl-D.
  const lines = terminal[Symbol.asyncIterator]();
  let isClosed = false;
  terminal.on('close', () => {
    isClosed = true;
  });
  terminal.on('SIGINT', () => process.kill(process.pid, 'SIGINT'));

  /** Writes the text to standard error, as one line. */
  function print(text: string): void {
    process.stderr.write(`${oneLine(text)}\n`);
  }

  /** Shows the prompt and returns the next line, trimmed, or undefined at the end of the input. */
  async function readLine(prompt: string): Promise<string | undefined> {
    if (!isClosed) {
      terminal.setPrompt(prompt);
      terminal.prompt();
    }
    const line = await lines.next();
    return line.done ? undefined : line.value.trim();
  }

  async function ask(finding: Finding, question: Question): Promise<string | undefined> {
    const { setting, choices = [] } = question;
    const hasChoices = choices.length > 0;
    if (hasChoices) print(finding.message);
    for (const [index, { label }] of choices.entries()) print(`${index + 1}) ${label}`);
    const range = hasChoices ? ` [1-${choices.length}]` : '';
    for (;;) {
      const typed = await readLine(`${PROMPTS[setting]}${range}: `);
      if (typed === undefined) return undefined;
      const answer = resolveChoice(typed, question);
      const [fault] = layerOf('answer', { [setting]: answer }).findings;
      if (fault) print(hasChoices ? 'Type one of the numbers.' : problemText(fault));
      else if (answer !== '') return answer;
    }
  }

  return {
    ask,
    print,
    close: () => {
      terminal.close();
    },
  };
}
