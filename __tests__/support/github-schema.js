// Runs a query against GitHub's published schema. Building that is slow, so load this file with `importOnce`.
import { schema as published } from '@octokit/graphql-schema';
import { buildClientSchema, graphql } from 'graphql';

const schema = buildClientSchema(published.json);

/** A field of `rootValue` may throw `{ type, message }`, which becomes an error as GitHub writes them. */
export async function executeQuery(source, variableValues, rootValue) {
  const { data, errors } = await graphql({ schema, source, variableValues, rootValue });
  const written = errors?.map(({ message, path, originalError }) => ({
    message,
    path,
    ...originalError?.thrownValue,
  }));
  return { data, errors: written };
}
