import { Api } from '../../src/github/api.js';
import { createCommit } from '../../src/github/commit.js';
import { Repository } from '../../src/github/repository.js';
import { saying } from '../support/core.js';
import { TOKENS } from '../support/github-server.js';
import { startHub } from '../support/github.js';

const KIBIBYTE = 1024;

/** Commits files of these sizes to main. */
async function commitSizes(hub, sizes) {
  const clock = { now: Date.now, sleep: async () => undefined };
  const api = new Api({
    token: TOKENS.bot,
    repository: 'acme/shop',
    apiUrl: hub.url,
    timeoutMs: 60_000,
    clock,
  });
  const base = await hub.tip('main');
  const writes = sizes.map((size, index) => ({
    path: `${index}.txt`,
    bytes: Buffer.alloc(size, String(index)),
  }));
  const sha = await createCommit(new Repository(api), { message: 'Files', base, parents: [base], writes });
  await hub.ask('PATCH', 'git/refs/heads/main', { sha });
  return writes;
}

test.each([
  [[1, 100], 0],
  [[1, 2000], 1],
  [[400, 400, 400], 2],
])('files of %j KiB are committed whole, %i of them as blobs', async (sizes, blobs) => {
  const hub = await startHub();
  const writes = await commitSizes(
    hub,
    sizes.map((size) => size * KIBIBYTE),
  );
  for (const { path, bytes } of writes) expect((await hub.file('main', path)).equals(bytes)).toBe(true);
  expect(hub.writes().filter((line) => line === 'POST git/blobs')).toHaveLength(blobs);
});

test('a file above 40 MiB is refused by name, before anything is sent', async () => {
  const hub = await startHub();
  await expect(commitSizes(hub, [1, 40 * KIBIBYTE * KIBIBYTE + 1])).rejects.toMatchObject({
    problem: { message: saying(/`1.txt`.*40 MiB/), remedy: saying('workspace') },
  });
  expect(hub.requests).toEqual([]);
});
