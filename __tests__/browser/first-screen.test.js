import { draw, launch } from '../support/browser.js';
import { STATES } from '../support/states.js';

let browser;
beforeAll(async () => (browser = await launch()));
afterAll(() => browser.close());

/** About half the height of a laptop's browser window, in pixels. */
const GLANCE = 320;

test.each(Object.keys(STATES))('%s: a glance reaches as far as what to do next', async (state) => {
  const page = await draw(browser, (await STATES[state]()).markdown);
  const step = state === 'unreadable' ? 'Did you mean' : 'Next:';
  const { y, height } = await page.locator('li', { hasText: step }).boundingBox();
  expect(y + height).toBeLessThan(GLANCE);
});
