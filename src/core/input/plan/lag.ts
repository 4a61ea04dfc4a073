/** Reads the `lag` and `type` of a dependency that is written as a map. */
import { code, fold } from '../../base/words.js';
import { textOf, type Mapping } from '../files/yaml-tree.js';
import type { EstimateReader } from './estimate.js';
import { Fields, type Faults } from './fields.js';
import { PLAN_KEYS } from './keys.js';
import { optionalEstimate } from './optional-values.js';

const FINISH_TO_START = /^(fs|(finish|end)(to)?start)$/;
/** The other types of link that planning tools know, such as start-to-start. */
const OTHER_LINK_TYPES = /^(ss|ff|sf|(start|finish|end)(to)?(start|finish|end))$/;

/**
 * Returns the working days of lag on a `link` of the milestone `id`, or 0 if it has none that can be read. A
 * `type` other than finish-to-start gets a notice, and a known other type, such as start-to-start, also makes
 * the lag 0. A lag that is negative or unreadable gets a notice too.
 */
export function readLag(link: Mapping, id: string, parse: EstimateReader, faults: Faults): number {
  const fields = new Fields(link, faults);
  const type = fields.optional(PLAN_KEYS.link.type.spellings);
  const lag = fields.optional(PLAN_KEYS.link.lag.spellings);
  const typeName = fold(textOf(type?.value) ?? '');
  if (type && !FINISH_TO_START.test(typeName)) {
    // A lag that counts from another end would be wrong here.
    const dropsLag = lag !== undefined && OTHER_LINK_TYPES.test(typeName);
    faults.notice(
      type.line,
      `The \`type\` of this link is not read${dropsLag ? ', nor its `lag`' : ''}: ${code(id)} starts after its dependency finishes.`,
      'Remove `type`. To overlap two milestones, split the first.',
    );
    if (dropsLag) return 0;
  }
  /** Parses a lag, in days unless it names a unit. It may start with `+`; a negative one is a problem. */
  const parseLag: EstimateReader = (written) => {
    const isNegative = /^[-\u2010-\u2015\u2212]/.test(written);
    if (!isNegative) return parse(written.replace(/^\+\s*/, ''), 'day');
    return {
      message: `${code(written)} is negative.`,
      remedy: 'Remove it. To overlap two milestones, split the first.',
    };
  };
  return optionalEstimate(lag, id, faults, parseLag)?.days ?? 0;
}
