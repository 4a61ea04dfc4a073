import { randomHistory } from '../support/random-history.js';
import { expectSameHistory } from '../support/same-history.js';

const SEEDS = [2, 3, 4, ...Array.from({ length: 150 }, (_, index) => 100 + index)];

test.each(SEEDS)('git and GitHub agree on the random history of seed %i', async (seed) => {
  // One history in 25 is longer than a page of GitHub's.
  await expectSameHistory(randomHistory(seed, seed % 25 === 0 ? 150 : 30));
});
