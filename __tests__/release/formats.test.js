import { parse } from 'yaml';
import { run } from '../support/core.js';
import { CONFIG, PLAN, TIMELINE } from '../support/plans.js';
import { listed, read } from '../support/project.js';

test.each(listed('__tests__/fixtures').filter((path) => path.includes('/format-')))(
  '%s opens whole, and needs no change',
  async (directory) => {
    const files = Object.fromEntries(
      [PLAN, CONFIG, TIMELINE].map((path) => [path, read(`${directory}/${path}`)]),
    );
    const { findings, written, timeline } = await run(files, { flags: {}, mode: 'check' });
    expect({ findings, written, timeline }).toEqual({
      findings: [],
      written: {},
      timeline: parse(files[TIMELINE]),
    });
  },
);
