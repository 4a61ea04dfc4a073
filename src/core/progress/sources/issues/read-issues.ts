/** Reads which issues each milestone names, and fetches them with their sub-issues. */
import { UserError } from '../../../base/finding.js';
import { LIMITS } from '../../../base/limits.js';
import { once } from '../../../base/lists.js';
import { code, codeList, fold, findNearest, number, stripInvisible } from '../../../base/words.js';
import type { Day } from '../../../input/calendar/day.js';
import { isBlank, textOf, type Pair } from '../../../input/files/yaml-tree.js';
import { Faults, Fields } from '../../../input/plan/fields.js';
import { isFinished, type Milestone } from '../../../input/plan/plan.js';
import type { TrackerItem, Tracker, TrackerMilestone } from '../../../base/tracker.js';
import { isSameRepository, issuesToCount, type Issues, type LinkedIssues } from './issue-evidence.js';

/** `41`, `#41`, `GH-41`, `owner/name#41`, or the address of an issue or a pull request. */
const REFERENCE =
  /^(?:#|gh-|([\w.-]+\/[\w.-]+)#|https?:\/\/[^/]+\/([\w.-]+\/[\w.-]+)\/(?:issues|pull)\/)?([1-9]\d{0,8})(?:[/?#]\S*)?$/i;
const MILESTONE_REFERENCE = /^(?:#|https?:\/\/[^/]+\/([\w.-]+\/[\w.-]+)\/milestone\/)?(\d+)(?:[/?]\S*)?$/;
const NOTHING = /^(none|n\/a|-)$/i;

const issuesIn = (fields: Fields): Pair | undefined => fields.optional(['issue', 'issues']);
const titleIn = (fields: Fields): Pair | undefined => fields.optional(['githubmilestone']);

export function namesIssues({ node }: Milestone): boolean {
  const fields = new Fields(node, new Faults('', []));
  const issues = issuesIn(fields);
  return titleIn(fields) !== undefined || (issues !== undefined && referencesIn(issues).length > 0);
}

interface Naming {
  milestone: Milestone;
  issues?: Pair;
  title?: Pair;
  /** The numbers that YAML took for a comment. */
  commented: string[];
}

function namingOf(milestone: Milestone, lines: () => string[], notices: Faults): Naming[] {
  const fields = new Fields(milestone.node, notices);
  const pairs = fields.pairsMatching(/^(issues?|githubmilestone)$/);
  const nodes = pairs.flatMap(({ value, line }) => [{ line }, ...(value.kind === 'list' ? value.items : [])]);
  const commented = [...new Set(nodes.map(({ line }) => line))].flatMap(
    (line) => /^[^#]*\s(#\d+)[\s,#\d]*$/.exec(lines()[line - 1] ?? '')?.[1] ?? [],
  );
  const [issues, title] = [issuesIn(fields), titleIn(fields)];
  if (commented[0] !== undefined) {
    const message = `YAML takes ${codeList(commented)} for a comment, so for ${code(milestone.id)} it counts as an open issue.`;
    notices.notice(
      pairs[0]?.line ?? milestone.line,
      message,
      `Leave out the \`#\`, or write ${code(`"${commented[0]}"`)}.`,
    );
  }
  return (issues ?? title ?? commented[0]) ? [{ milestone, issues, title, commented }] : [];
}

function referencesIn({ value }: Pair): string[] {
  return (value.kind === 'list' ? value.items : [value])
    .flatMap((item) =>
      isBlank(item) ? [] : stripInvisible(textOf(item) ?? '?').split(/[,;]|\s+(?=[#\d]|http)/),
    )
    .map((text) => text.trim())
    .filter((text) => text !== '' && !NOTHING.test(text));
}

function findMilestone(
  written: string,
  all: TrackerMilestone[],
  repository: string,
): TrackerMilestone | undefined {
  const [, where = repository, digits] = MILESTONE_REFERENCE.exec(written) ?? [];
  return (
    all.find(({ title }) => title === written) ??
    all.find(({ title }) => fold(title) === fold(written)) ??
    all.find((one) => String(one.number) === digits && isSameRepository(where, repository))
  );
}

async function link(
  naming: Naming,
  repository: string,
  listed: TrackerMilestone[],
  notices: Faults,
): Promise<LinkedIssues> {
  const {
    milestone: { id, line },
    issues,
    title,
    commented,
  } = naming;
  const linked: LinkedIssues = {
    numbers: [],
    unknown: commented.length,
    line: (issues ?? title)?.line ?? line,
  };
  for (const written of issues ? referencesIn(issues) : []) {
    const [, short, long, digits] = REFERENCE.exec(written) ?? [];
    if (digits && isSameRepository(short ?? long ?? repository, repository))
      linked.numbers.push(Number(digits));
    else {
      linked.unknown++;
      const message = `${code(written)} is not an issue of ${code(repository)}, so for ${code(id)} it counts as open.`;
      notices.notice(
        linked.line,
        message,
        'Give a number from this repository, like `issue: 41`, or set its `status` yourself.',
      );
    }
  }
  if (!title) return linked;
  const written = stripInvisible(textOf(title.value) ?? '');
  const milestone = findMilestone(written, listed, repository);
  if (milestone) return { ...linked, milestone, numbers: [...linked.numbers, ...(await milestone.issues())] };
  const near = findNearest(
    written,
    listed.map((one) => one.title),
  );
  const message = `${code(repository)} has no milestone ${code(written)}, so ${code(id)} counts as open.`;
  notices.notice(title.line, message, near ? `Did you mean ${code(near)}?` : 'Give one title or number.');
  return { ...linked, unknown: linked.unknown + 1 };
}

/** A level of sub-issues at a time. */
async function fetchItems(tracker: Tracker, numbers: number[]): Promise<Map<number, TrackerItem>> {
  const [items, asked] = [new Map<number, TrackerItem>(), new Set<number>()];
  for (let level = [...new Set(numbers)]; level.length > 0;) {
    for (const one of level) asked.add(one);
    if (asked.size > LIMITS.issues)
      throw new UserError(
        {},
        {
          message: `The plan has over ${number(LIMITS.issues)} of them.`,
          remedy: 'Give finished milestones `status: done` and `completed_at`.',
        },
      );
    const found = await tracker.items(level);
    for (const item of found) items.set(item.number, item);
    const own = found
      .flatMap(({ subIssues }) => subIssues)
      .filter((sub) => isSameRepository(sub.repository, tracker.repository));
    level = [...new Set(own.map((sub) => sub.number))].filter((one) => !asked.has(one));
  }
  return items;
}

function reportGaps(issues: Issues, { id, progress }: Milestone, asOf: Day, notices: Faults): void {
  const linked = issues.linked.get(id);
  if (!linked || isFinished(progress)) return;
  const { numbers, line, unknown } = linked;
  const parts = issuesToCount(issues, linked, asOf);
  const missing = numbers.filter((one) => !issues.items.has(one)).map((one) => `#${one}`);
  if (missing.length > 0) {
    const message = `${code(issues.repository)} has no ${codeList(missing, 'or')}, so for ${code(id)} it counts as open.`;
    notices.notice(
      line,
      message,
      'Correct the number. An issue that was deleted or transferred is not read.',
    );
  } else if (parts.filter((part) => !part).length > unknown) {
    const message = `A sub-issue of ${code(id)} is in another repository, so it counts as open.`;
    notices.notice(line, message, 'Close its parent when the work is done.');
  } else if (parts.length === 0 && numbers.length > 0 && linked.milestone?.closed === undefined) {
    const message = `All that ${code(id)} names was closed without being done, so it still counts in full.`;
    notices.notice(line, message, 'Reopen it, or if the work is dropped, write `status: cancelled`.');
  }
}

/** Nothing, and no request, if no milestone names any. `text` is the plan's. */
export async function readIssues(
  connect: (() => Promise<Tracker>) | undefined,
  milestones: readonly Milestone[],
  text: string,
  asOf: Day,
  notices: Faults,
): Promise<Issues | undefined> {
  const lines = once(() => text.split(/\r\n?|\n/));
  const namings = milestones.flatMap((milestone) => namingOf(milestone, lines, notices));
  if (namings.length === 0) return undefined;
  if (!connect)
    throw new UserError(
      {},
      {
        message: 'This run has no access to GitHub.',
        remedy: 'Give it a token, or take `issues` out of `progress-from`.',
      },
    );
  const tracker = await connect();
  const { repository } = tracker;
  const listed = namings.some(({ title }) => title) ? await tracker.milestones() : [];
  const all = await Promise.all(
    namings.map(
      async (naming) => [naming.milestone.id, await link(naming, repository, listed, notices)] as const,
    ),
  );
  const linked = new Map(
    all.filter(([, { numbers, unknown, milestone }]) => numbers.length + unknown > 0 || milestone),
  );
  const issues = {
    repository,
    linked,
    items: await fetchItems(
      tracker,
      all.flatMap(([, { numbers }]) => numbers),
    ),
  };
  for (const milestone of milestones) reportGaps(issues, milestone, asOf, notices);
  return issues;
}
