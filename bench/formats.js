// One problem, written both for us and for TaskJuggler.
const DEPLOY_DATE = '2035-06-01';

// Review 2 + 2, deployment 1, the two QA rounds 5 + 3 + 2 and 5 + 2 + 1, signoff 1.
const CLOSING = [2, 2, 1, 5, 3, 2, 5, 2, 1, 1];
export const CLOSING_DAYS = CLOSING.reduce((total, days) => total + days);

const names = (members) => Array.from({ length: members }, (_, member) => `p${member}`);

/** `team` is a number of named members, or the setting as text. */
export function ourFiles(graph, { handoff, team }) {
  const items = graph.map(
    ({ days, isRange, dependencies, assignee }, index) => `  - id: m${index}
    name: Milestone ${index}
    dependencies: [${dependencies.map((other) => `m${other}`).join(', ')}]
    estimated_duration: ${isRange ? `${days - 1}-` : ''}${days} days
${assignee === undefined ? '' : `    assignee: p${assignee}\n`}`,
  );
  const members = team === undefined ? '' : `team: ${typeof team === 'number' ? `[${names(team)}]` : team}\n`;
  return {
    'milestones.yaml': `project: bench\nmilestones:\n${items.join('')}`,
    '.github/delivery-timeline.yml': `deploy-date: ${DEPLOY_DATE}\nqa-rounds: 2\nqa-days: 5\nhandoff-days: ${handoff}\n${members}`,
  };
}

/**
 * One config with a plan for each graph. The plans have the same `members` if `isShared`, and otherwise each has its own.
 * With `hasBegun`, the first milestone of each is in progress.
 */
export function severalPlans(graphs, { members, isShared, hasBegun }) {
  const files = {};
  const listed = graphs.map((graph, index) => {
    const prefix = isShared ? 'p' : `team${index}-p`;
    const plan = ourFiles(graph, { handoff: 1 })['milestones.yaml'];
    files[`plan${index}/milestones.yaml`] = plan
      .replace('project: bench', `project: plan${index}`)
      .replaceAll('assignee: p', `assignee: ${prefix}`)
      .replace('id: m0\n', hasBegun ? '$&    status: in_progress\n    started_at: 2035-01-05\n' : '$&');
    const team = names(members).map((name) => name.replace('p', prefix));
    return `  - base-directory: plan${index}\n    timeline-file: delivery/plan${index}.yaml\n    team: [${team}]\n`;
  });
  const config = `deploy-date: ${DEPLOY_DATE}\nqa-rounds: 2\nqa-days: 5\nplans:\n${listed.join('')}`;
  return { ...files, '.github/delivery-timeline.yml': config };
}

const REPORT = 'taskreport schedule "schedule" { formats csv columns start, end }\n';
const project = (from, to, more = '') =>
  `project bench "Bench" ${from} - ${to} { timezone "UTC" timeformat "%Y-%m-%d" ${more} }`;

/** Scheduled back from the deploy, in a window that opens on `from`. */
export function backwardProject(graph, handoff, from) {
  const successors = graph.map(() => []);
  for (const [index, { dependencies }] of graph.entries()) {
    for (const other of dependencies)
      successors[other].push(`m${index}${handoff > 0 ? ` { gaplength ${handoff}d }` : ''}`);
  }
  const milestones = graph.map(
    ({ days }, index) =>
      `task m${index} "Milestone ${index}" { length ${days}d precedes ${successors[index].join(', ') || 'p0'} }`,
  );
  const phases = CLOSING.map((days, index) => {
    const end =
      index === CLOSING.length - 1 ? `end ${DEPLOY_DATE} scheduling alap` : `precedes p${index + 1}`;
    return `task p${index} "Phase ${index}" { length ${days}d ${end} }`;
  });
  return [project(from, '2035-06-02'), ...milestones, ...phases, REPORT].join('\n');
}

export const STAFFED_START = '2025-01-06';

/** Scheduled forward for a team, an hour standing for each of our days: that is TaskJuggler's own unit. */
export function staffedProject(graph, members) {
  const tasks = graph.map(({ days, dependencies, assignee }, index) => {
    const who =
      assignee === undefined ? `p0 { alternative ${names(members).slice(1)} persistent }` : `p${assignee}`;
    const after = dependencies.length > 0 ? `depends ${dependencies.map((other) => `m${other}`)}` : '';
    return `task m${index} "Milestone ${index}" { effort ${days}h allocate ${who} ${after} }`;
  });
  const hours = graph.reduce((total, { days }) => total + days, 24);
  const header = project(STAFFED_START, '', 'workinghours mon - sun 0:00 - 24:00').replace(
    ' - ',
    ` +${hours}h`,
  );
  const resources = names(members).map((name) => `resource ${name} "${name}"`);
  return [header.replace('%d', '%dT%H:%MZ'), ...resources, ...tasks, REPORT].join('\n');
}
