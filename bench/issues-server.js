// A GitHub on loopback that has every issue, the first half of them closed. It prints its port.
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

const issue = (number) => ({
  number,
  url: `https://example.com/issues/${number}`,
  createdAt: '2035-01-02T12:00:00Z',
  closed: number <= 50,
  closedAt: number <= 50 ? '2035-02-01T12:00:00Z' : null,
  subIssues: { totalCount: 0, nodes: [] },
  pulls: { nodes: [] },
});

const server = createServer(async (request, response) => {
  const asked = [...(await text(request)).matchAll(/(\w+): issueOrPullRequest\(number: (\d+)/g)];
  const issues = Object.fromEntries(asked.map(([, alias, number]) => [alias, issue(Number(number))]));
  response.setHeader('content-type', 'application/json');
  response.end(JSON.stringify({ data: { repository: { nameWithOwner: 'bench/bench', ...issues } } }));
}).listen(0, '127.0.0.1', () => console.log(server.address().port));
