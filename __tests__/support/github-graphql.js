// GitHub's GraphQL endpoint.
import { readRepository } from './github-reads.js';

const NO_COMMIT = '0'.repeat(40);

const validated = new Map();

/** Validates a query against GitHub's published schema, and returns the error messages. */
export async function schemaFaults(query) {
  const { validate } = await globalThis.importOnce('@octokit/graphql-schema');
  if (!validated.has(query)) validated.set(query, validate(query));
  return validated.get(query).map(({ message }) => message);
}

const answer = (body) => ({ status: 200, body });
const failing = (error) =>
  answer({ data: { updateRefs: null }, errors: [{ path: ['updateRefs'], ...error }] });

/** The ways in which a server may not have `updateRefs` for us. */
export const NO_UPDATE_REFS = {
  'is not in the schema': answer({
    errors: [{ message: "Field 'updateRefs' doesn't exist on type 'Mutation'" }],
  }),
  'is forbidden': failing({ type: 'FORBIDDEN', message: 'Resource not accessible by integration' }),
  'is ignored': answer({ data: {} }),
  'has no endpoint': { status: 404, body: { message: 'Not Found' } },
  'fails without a reason': failing({ message: 'Something went wrong while executing your query.' }),
  'is down': { status: 502, body: { message: 'Bad Gateway' } },
};

/** Answers the `updateRefs` mutation: moves or deletes a branch, but only if it is still at `before`. */
async function updateRefs(github, { repository, name, before, after }, token) {
  if (github.noUpdateRefs) return github.noUpdateRefs;
  if (repository !== (await github.ask('GET', '')).node_id)
    return failing({ type: 'NOT_FOUND', message: 'Could not resolve to a node' });
  const request =
    after === NO_COMMIT
      ? { method: 'DELETE', path: `git/${name}` }
      : { method: 'PATCH', path: `git/${name}`, data: { sha: after, force: true } };
  // The reply does not say whether it was the condition or a rule.
  if (
    (await github.tip(name.replace('refs/heads/', ''))) !== before ||
    (await github.enforce(request, token))
  )
    return NO_UPDATE_REFS['fails without a reason'];
  await github.ask(request.method, request.path, request.data, token);
  return answer({ data: { updateRefs: { clientMutationId: null } } });
}

/** Answers a GraphQL request: a read of the repository, `updateRefs`, or else the viewer's login. */
export async function graphql(github, { query, variables }, token, login) {
  github.queries.add(query);
  if (query.includes('repository(owner:')) return answer(await readRepository(github, query, variables));
  return query.includes('updateRefs')
    ? updateRefs(github, variables, token)
    : answer({ data: { viewer: { login } } });
}
