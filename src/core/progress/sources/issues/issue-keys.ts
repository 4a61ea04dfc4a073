/** Reads the keys by which a milestone names its issues: `issue` and `github_milestone`. */
import type { TrackerMilestone } from '../../../base/tracker.js';
import { code, codeList, fold, findNearest, stripInvisible } from '../../../base/words.js';
import { isBlank, textOf, type Pair } from '../../../input/files/yaml-tree.js';
import { Faults, Fields } from '../../../input/plan/fields.js';
import { PLAN_KEYS } from '../../../input/plan/keys.js';
import type { Milestone } from '../../../input/plan/plan.js';
import { isSameRepository, type LinkedIssues } from './issue-evidence.js';

/** `41`, `#41`, `GH-41`, `owner/name#41`, or the address of an issue or a pull request. */
const REFERENCE =
  /^(?:#|gh-|([\w.-]+\/[\w.-]+)#|https?:\/\/[^/]+\/([\w.-]+\/[\w.-]+)\/(?:issues|pull)\/)?([1-9]\d{0,8})(?:[/?#]\S*)?$/i;
/** A GitHub milestone's number, or its address. */
const MILESTONE_REFERENCE = /^(?:#|https?:\/\/[^/]+\/([\w.-]+\/[\w.-]+)\/milestone\/)?(\d+)(?:[/?]\S*)?$/;
const NO_ISSUE = /^(none|n\/a|-)$/i;
/** A line that ends in `#41`, which YAML takes for a comment. */
const COMMENTED_NUMBER = /^[^#]*\s(#\d+)[\s,#\d]*$/;

const ISSUE_KEYS = PLAN_KEYS.milestone.issue.spellings;
const GITHUB_MILESTONE_KEYS = PLAN_KEYS.milestone.github_milestone.spellings;

/** What one milestone has written under these keys. */
interface IssueKeys {
  milestone: Milestone;
  issues?: Pair;
  githubMilestone?: Pair;
  /** The numbers that YAML took for a comment. */
  commented: string[];
}

/** Returns each reference under `issue`, which can be a list, or one text with commas or spaces. */
function referencesIn({ value }: Pair): string[] {
  return (value.kind === 'list' ? value.items : [value])
    .flatMap((item) =>
      isBlank(item) ? [] : stripInvisible(textOf(item) ?? '?').split(/[,;]|\s+(?=[#\d]|http)/),
    )
    .map((text) => text.trim())
    .filter((text) => text !== '' && !NO_ISSUE.test(text));
}

/** Whether a milestone names any issue, or a GitHub milestone. */
export function namesIssues({ node }: Milestone): boolean {
  const fields = new Fields(node, new Faults('', []));
  const issues = fields.optional(ISSUE_KEYS);
  return (
    fields.optional(GITHUB_MILESTONE_KEYS) !== undefined ||
    (issues !== undefined && referencesIn(issues).length > 0)
  );
}

/**
 * Reads a milestone's `issue` and `github_milestone`, or returns undefined if it has neither. It also finds a
 * number like `#41` that YAML took for a comment there, and adds a notice about it. `lines` gives the lines
 * of the plan's text.
 */
export function readIssueKeys(
  milestone: Milestone,
  lines: () => string[],
  notices: Faults,
): IssueKeys | undefined {
  const fields = new Fields(milestone.node, notices);
  const pairs = milestone.node.pairs.filter(({ key }) =>
    [...ISSUE_KEYS, ...GITHUB_MILESTONE_KEYS].includes(notices.fold(key)),
  );
  const lineNumbers = pairs.flatMap(({ value, line }) => [
    line,
    ...(value.kind === 'list' ? value.items.map((item) => item.line) : []),
  ]);
  const commented = [...new Set(lineNumbers)].flatMap(
    (line) => COMMENTED_NUMBER.exec(lines()[line - 1] ?? '')?.[1] ?? [],
  );
  const issues = fields.optional(ISSUE_KEYS);
  const githubMilestone = fields.optional(GITHUB_MILESTONE_KEYS);
  if (commented[0] !== undefined) {
    const message = `YAML takes ${codeList(commented)} for a comment, so for ${code(milestone.id)} it counts as an open issue.`;
    notices.notice(
      pairs[0]?.line ?? milestone.line,
      message,
      `Leave out the \`#\`, or write ${code(`"${commented[0]}"`)}.`,
    );
  }
  return (issues ?? githubMilestone ?? commented[0])
    ? { milestone, issues, githubMilestone, commented }
    : undefined;
}

/**
 * Finds the GitHub milestone that `written` means: by its exact title, then by its title in any case, then
 * by its number or its address in `repository`.
 */
function findGitHubMilestone(
  written: string,
  all: TrackerMilestone[],
  repository: string,
): TrackerMilestone | undefined {
  const [, owner = repository, digits] = MILESTONE_REFERENCE.exec(written) ?? [];
  return (
    all.find(({ title }) => title === written) ??
    all.find(({ title }) => fold(title) === fold(written)) ??
    all.find(({ number }) => String(number) === digits && isSameRepository(owner, repository))
  );
}

/**
 * Returns the issues that a milestone names, with those of its GitHub milestone, which are fetched. A
 * reference that is no issue of `repository`, or a GitHub milestone that is not found, draws a notice and is
 * counted in `unknown`, as an open issue.
 */
export async function linkIssues(
  keys: IssueKeys,
  repository: string,
  githubMilestones: TrackerMilestone[],
  notices: Faults,
): Promise<LinkedIssues> {
  const { issues, githubMilestone, commented } = keys;
  const { id } = keys.milestone;
  const line = (issues ?? githubMilestone)?.line ?? keys.milestone.line;
  const linked: LinkedIssues = { numbers: [], unknown: commented.length, line };
  for (const written of issues ? referencesIn(issues) : []) {
    const [, ownerBeforeHash, ownerInAddress, digits] = REFERENCE.exec(written) ?? [];
    if (digits && isSameRepository(ownerBeforeHash ?? ownerInAddress ?? repository, repository)) {
      linked.numbers.push(Number(digits));
      continue;
    }
    linked.unknown++;
    const message = `${code(written)} is not an issue of ${code(repository)}, so for ${code(id)} it counts as open.`;
    notices.notice(
      line,
      message,
      'Give a number from this repository, like `issue: 41`, or set its `status` yourself.',
    );
  }
  if (!githubMilestone) return linked;

  const written = stripInvisible(textOf(githubMilestone.value) ?? '');
  const milestone = findGitHubMilestone(written, githubMilestones, repository);
  if (milestone) return { ...linked, milestone, numbers: [...linked.numbers, ...(await milestone.issues())] };
  const near = findNearest(
    written,
    githubMilestones.map(({ title }) => title),
  );
  const message = `${code(repository)} has no milestone ${code(written)}, so ${code(id)} counts as open.`;
  notices.notice(
    githubMilestone.line,
    message,
    near ? `Did you mean ${code(near)}?` : 'Give one title or number.',
  );
  return { ...linked, unknown: linked.unknown + 1 };
}
