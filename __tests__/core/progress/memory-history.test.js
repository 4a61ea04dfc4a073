// The core's tests are only as true as the history that they run on, so it is held to the contract of the real ones.
import { historyContract } from '../../support/history-contract.js';
import { commitIdAt, historyInMemory } from '../../support/memory-history.js';

historyContract((commits) => ({
  history: historyInMemory(commits),
  ids: commits.map((_, index) => commitIdAt(index)),
}));
