// The action reads the history through GitHub's API and the command through git, and the two must agree.
import { randomHistory } from '../support/random-history.js';
import { expectSameHistory } from '../support/same-history.js';

test.each([1])('git and GitHub agree on the random history of seed %i', async (seed) => {
  await expectSameHistory(randomHistory(seed));
});
