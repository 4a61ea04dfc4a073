// The shortest possible development for a team, by branch and bound. It shares nothing with the product.

/** Whether each pair can be put in an order such that all ends by `deadline`; nothing if that takes too long to tell. */
function fits(graph, pairs, deadline, budget) {
  const days = graph.map((milestone) => milestone.days);
  const arcs = graph.flatMap(({ dependencies }, to) => dependencies.map((from) => [from, to]));

  const byMember = [...new Set(graph.map(({ assignee }) => assignee))].map((member) =>
    [...graph.keys()].filter((index) => graph[index].assignee === member),
  );

  /** Whether some of a member's work, from a day on and with at least so much after it, is too much for the days between. */
  function isOverloaded(heads, tails) {
    return byMember.some((own) => {
      own.sort((a, b) => tails[b] - tails[a]);
      return own.some((first) => {
        let end = heads[first];
        return own.some(
          (other) => heads[other] >= heads[first] && (end += days[other]) + tails[other] > deadline,
        );
      });
    });
  }

  /** `heads` are earliest starts, and `tails` the days that must follow each completion. */
  function explore(heads, tails, open) {
    if (budget.nodes-- < 0) return undefined;
    const room = (first, second) => deadline - heads[first] - days[first] - days[second] - tails[second];
    for (let changed = true; changed;) {
      changed = false;
      for (const [from, to] of arcs) {
        if (room(from, to) < 0) return false;
        if (heads[to] < heads[from] + days[from]) [heads[to], changed] = [heads[from] + days[from], true];
        if (tails[from] < tails[to] + days[to]) [tails[from], changed] = [tails[to] + days[to], true];
      }
      if (changed) continue;
      open = open.filter(([one, other]) => {
        const forced = room(one, other) < 0 ? [other, one] : room(other, one) < 0 && [one, other];
        if (forced) changed = arcs.push(forced) > 0;
        return !forced;
      });
    }
    if (open.length === 0) return true;
    if (isOverloaded(heads, tails)) return false;
    const tightness = ([one, other]) => (room(one, other) + 1) * (room(other, one) + 1);
    const pair = open.reduce((a, b) => (tightness(b) < tightness(a) ? b : a));
    const { length } = arcs;
    for (const arc of [pair, pair.toReversed()].sort((a, b) => room(...b) - room(...a))) {
      arcs.push(arc);
      const found = explore(
        heads.slice(),
        tails.slice(),
        open.filter((other) => other !== pair),
      );
      arcs.length = length;
      if (found !== false) return found;
    }
    return false;
  }
  return (
    days.every((own) => own <= deadline) &&
    explore(
      days.map(() => 0),
      days.map(() => 0),
      pairs,
    )
  );
}

/** No member is done before their own work, and the least that comes before and after it. */
function busiest(graph, members) {
  const [heads, tails] = [graph.map(() => 0), graph.map(() => 0)];
  for (const [index, { dependencies }] of graph.entries()) {
    for (const other of dependencies) heads[index] = Math.max(heads[index], heads[other] + graph[other].days);
  }
  for (const [index, { dependencies, days }] of [...graph.entries()].reverse()) {
    for (const other of dependencies) tails[other] = Math.max(tails[other], tails[index] + days);
  }
  const ends = Array.from({ length: members }, (_, member) => {
    const own = [...graph.keys()].filter((index) => graph[index].assignee === member);
    const least = (values) => Math.min(...own.map((index) => values[index]));
    return own.length === 0
      ? 0
      : own.reduce((total, index) => total + graph[index].days, least(heads) + least(tails));
  });
  return Math.max(...ends);
}

/**
 * The optimum with no handoff, given a length `known` to be possible. If the search gives up, `isProven` is false and
 * `days` is a lower bound.
 */
export function optimum(graph, members, known, nodes = 10_000) {
  const free = graph.findIndex(({ assignee }) => assignee === undefined);
  if (free >= 0) {
    let best = { days: known, isProven: true };
    for (let assignee = 0; assignee < members; assignee++) {
      const found = optimum(graph.with(free, { ...graph[free], assignee }), members, best.days, nodes);
      if (found.days < best.days) best = found;
    }
    return best;
  }
  const pairs = graph.flatMap(({ assignee }, one) =>
    graph.slice(0, one).flatMap((other, index) => (other.assignee === assignee ? [[index, one]] : [])),
  );
  let [impossible, possible] = [Math.min(known, busiest(graph, members)) - 1, known];
  for (let undecided = possible; undecided - impossible > 1;) {
    const deadline = (impossible + undecided) >> 1;
    const found = fits(graph, pairs, deadline, { nodes });
    if (found === false) impossible = deadline;
    else undecided = deadline;
    if (found) possible = deadline;
  }
  return { days: impossible + 1, isProven: impossible + 1 === possible };
}
