// The table of stories, with each history in memory. An exhaustive test runs the same table through git and the API.
import { outcomeOf, runStory } from '../../support/stories.js';
import { STORIES } from '../../support/story-cases.js';

describe.each(Object.entries(STORIES))('%s', (_, stories) => {
  test.each(stories.map((story) => [story.name, story]))('%s', async (_name, story) => {
    expect(outcomeOf(await runStory(story))).toMatchObject(story.expected);
  });
});
