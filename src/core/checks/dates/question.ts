/** Words the one question that a report asks when its verdict rests on something that nobody has confirmed. */
import { at, groupBy } from '../../base/lists.js';
import { code, codeList, count, list, number } from '../../base/words.js';
import type { MilestoneAssumption } from '../../forecast/assumptions.js';
import type { Forecast } from '../../forecast/forecast.js';
import type { MilestoneState } from '../../forecast/milestone-states.js';
import { toIso } from '../../input/calendar/day.js';
import { shortPhaseId } from '../../input/plan/delivery-progress.js';
import type { AssumptionKind } from '../../progress/actuals.js';
import { LONGEST_LINE } from '../../progress/sources/commits/subject.js';
import type { Schedule } from '../../schedule/schedule.js';

/** A question in the parts that the heading, the first screen and the finding put together. */
interface VerdictQuestion {
  /** Follows the verdict in the heading: "if `billing` is finished". */
  condition: string;
  /** What the other answer would mean for the date. */
  stake: string;
  /** Why the forecast cannot tell. */
  reason: string;
  /** What to type to answer. */
  remedy: string;
  /** The line of the first milestone that is asked about; absent if all of them are in other plans. */
  line?: number;
}

/** The milestones about which one kind of thing is assumed. */
interface Subjects {
  states: MilestoneState[];
  /** Their ids as code, such as "`a`, `b` and 2 more". */
  names: string;
  /** Chooses between a singular and a plural wording. */
  agree: (singular: string, plural: string) => string;
}

/** The sentences for one kind of assumption. `otherwise` follows "If" in the stake. */
type Wording = Pick<VerdictQuestion, 'condition' | 'reason' | 'remedy'> & { otherwise: string };

const MOST_NAMED = 3;

/** Words the assumption that milestones are finished because work has moved on from them. */
function wordFinished({ states, names, agree }: Subjects): Wording {
  const commits = at(states, 0).actual.evidence?.find(({ movedOn }) => movedOn)?.movedOn?.commits ?? 0;
  const evidence = agree(
    `it had ${count(commits, 'commit')}, and then work moved on`,
    'work has only moved on from them',
  );
  const closingLine = `Closes ${states.map(({ milestone }) => milestone.id).join(', ')}`;
  // To type a status that is there already would be no edit.
  const denial = states.some(({ milestone }) => milestone.progress.status === 'in-progress')
    ? 'a new `remaining`, with the days that are left'
    : '`status: in_progress`';
  return {
    condition: `${names} ${agree('is', 'are')} finished`,
    otherwise: agree('it is not', 'they are not'),
    reason: `Nobody has said that ${names} ${agree('is', 'are')} finished: ${evidence}.`,
    remedy: `Commit the line ${code(closingLine, LONGEST_LINE)}, or give ${agree('it', 'any that is not')} ${denial}.`,
  };
}

/**
 * Returns, as text for a remedy, the keys to type to confirm the days that the forecast has left of a
 * milestone. That is a `remaining`, with a `status` if the work is in review or has resumed, and with today's
 * `remaining_at` if the plan already has that key or the same `remaining`.
 */
function confirmingKeys(
  { milestone: { progress }, actual, rest }: MilestoneState,
  { reviewDays }: Schedule,
  { today }: Forecast,
): string {
  // The days of a pull request are added to a `remaining`, so one that has had some of them must be marked as in review.
  const isInReview = rest.review < reviewDays;
  const days = isInReview ? rest.days + rest.review : rest.days;
  // A new `remaining` renews the status beside it, even one that later work had overruled.
  const isResumed =
    actual.status === 'in-progress' && ['blocked', 'in-review'].includes(progress.status ?? '');
  // To type the same `remaining` again would be no edit, and a new one must not run down from an old `remaining_at`.
  const needsDay = progress.remaining?.days === days || progress.remainingAt !== undefined;
  return codeList([
    ...(isInReview || isResumed ? [`status: ${isInReview ? 'in_review' : 'in_progress'}`] : []),
    `remaining: ${count(days, 'day')}`,
    ...(needsDay ? [`remaining_at: ${toIso(today.asOf)}`] : []),
  ]);
}

/** Words the assumption that milestones which have grown still fit their estimates. */
function wordFitsEstimate(
  { states, names, agree }: Subjects,
  schedule: Schedule,
  forecast: Forecast,
): Wording {
  const first = at(states, 0);
  const { ratio = 1, since } = first.actual.growth ?? {};
  const growth = `by ${number(Math.round((ratio - 1) * 100))}% since it ${since === 'edit' ? 'was last estimated' : 'began'}`;
  return {
    condition: `${names} ${agree('fits its estimate', 'fit their estimates')}`,
    otherwise: agree('it does not', 'they do not'),
    reason: `${names} ${agree(`has grown ${growth}`, 'have each grown by a quarter or more')}.`,
    // A larger `remaining` would hold only until the next task or issue is finished, so more work needs a new estimate.
    remedy: agree(
      `Give ${names} a larger estimate, or ${confirmingKeys(first, schedule, forecast)} if that is all that is left.`,
      'Give each a larger estimate, or if it still fits, a `remaining` with the days that are left of it.',
    ),
  };
}

/**
 * Returns the end of a remedy's sentence that says how to record when the work on `states` ended: with a
 * `completed_at`. Once development is over, it also offers naming the closing phase that is under way, and
 * offers only that if `states` is empty.
 */
export function howToDateEnd(
  { finalPhases }: Schedule,
  { stage }: Forecast,
  states: readonly MilestoneState[],
): string {
  const owners = states.map(({ milestone, actual }) =>
    actual.status === 'done' ? code(milestone.id) : `each finished task of ${code(milestone.id)}`,
  );
  const dates = `give ${list(owners, 'and', MOST_NAMED)} a \`completed_at\``;
  if (stage === 'development') return `${dates}.`;
  const example = shortPhaseId(finalPhases.find(({ round }) => round)?.id ?? '');
  const phase = `name the phase that is under way, like ${code(`delivery_progress: { phase: ${example}, started_at: YYYY-MM-DD }`)}.`;
  return states.length > 0 ? `${dates}, or ${phase}` : phase;
}

/** Words the assumption that work ended on the day that someone marked it done. */
function wordTickedPromptly(
  { states, names, agree }: Subjects,
  schedule: Schedule,
  forecast: Forecast,
): Wording {
  const isWhole = states.every(({ actual }) => actual.status === 'done');
  return {
    condition: isWhole
      ? `${names} ${agree('was', 'were')} finished earlier`
      : `work on ${names} was done earlier`,
    otherwise: 'so',
    reason: 'Work is taken to have ended on the day that it was marked done.',
    remedy: `If it ended earlier, ${howToDateEnd(schedule, forecast, states)}`,
  };
}

const WORDINGS: Record<
  AssumptionKind,
  (subjects: Subjects, schedule: Schedule, forecast: Forecast) => Wording
> = {
  finished: wordFinished,
  'fits-estimate': wordFitsEstimate,
  'ticked-promptly': wordTickedPromptly,
};

/** Gathers the milestones of some assumptions, naming at most `most` of them. */
function subjectsOf(assumptions: readonly MilestoneAssumption[], most: number): Subjects {
  const states = assumptions.map(({ state }) => state);
  return {
    states,
    names: list(
      assumptions.map(
        ({ state, project }) => `${code(state.milestone.id)}${project ? ` in ${code(project)}` : ''}`,
      ),
      'and',
      most,
    ),
    agree: (singular, plural) => (states.length === 1 ? singular : plural),
  };
}

/** Words the question that decides a plan's verdict. Returns undefined if the verdict stands whatever is assumed. */
export function wordQuestion(schedule: Schedule, forecast: Forecast): VerdictQuestion | undefined {
  const { decisive = [], cautiousMargin } = forecast.outlook ?? {};
  if (!decisive[0]) return undefined;
  const groups = [...groupBy(decisive, ({ kind }) => kind)];
  let namesLeft = MOST_NAMED;
  const wordings = groups.map(([kind, assumptions], index) => {
    // Each later kind keeps one name for itself.
    const named = Math.min(assumptions.length, namesLeft - (groups.length - 1 - index));
    namesLeft -= named;
    return WORDINGS[kind](subjectsOf(assumptions, named), schedule, forecast);
  });
  const joinWordings = (part: keyof Wording, separator: string): string =>
    wordings.map((wording) => wording[part]).join(separator);
  const otherwise = wordings.length === 1 ? at(wordings, 0).otherwise : 'not';
  const outcome =
    cautiousMargin === undefined
      ? 'the date may still be met'
      : `the plan is ${count(-cautiousMargin, 'working day')} late`;
  const milestone = decisive.find(({ project }) => project === undefined)?.state.milestone;
  return {
    condition: `${cautiousMargin === undefined ? 'unless' : 'if'} ${joinWordings('condition', ' and ')}`,
    stake: `If ${otherwise}, ${outcome}.`,
    reason: joinWordings('reason', ' '),
    remedy: joinWordings('remedy', ' '),
    line: milestone?.progress.line ?? milestone?.line,
  };
}
