import { posix } from 'node:path';
import { hasErrors, inputError, type Finding, type Problem } from '../base/finding.js';
import { LIMITS } from '../base/limits.js';
import { code, linesOf } from '../base/words.js';
import { EXPORTERS } from './exports/exporters.js';
import { encode } from '../input/files/encoding.js';
import { readTarget, type Target } from '../input/files/text-file.js';
import { excessBytes, excessValues, tooLarge } from '../input/files/size.js';
import type { FileWrite, Source } from '../base/source.js';
import { annotate, type Annotated } from '../input/plan/splice/annotate.js';
import type { Change } from '../change/change.js';
import { exportPath } from '../input/discovery/plan-specs.js';
import { buildTimeline } from './build.js';
import { firstDifference, type Difference } from './difference.js';
import type { Timeline } from './document.js';
import type { FoundTimeline, TimelineFile } from '../input/timeline/found.js';
import { excessInTimeline, lineFinder } from '../input/timeline/own-layout.js';
import { isSigned, notOurs, readTimeline } from '../input/timeline/read-timeline.js';
import type { Input } from '../input/read-input.js';
import type { Request } from '../input/request.js';
import type { Schedule } from '../schedule/schedule.js';
import { writeTimeline } from './write.js';

/** What writing the files overwrites that a person may have written. */
export interface Overwritten {
  corrected: Annotated['corrected'];
  /** The timeline being replaced could not be parsed. */
  repaired: boolean;
  /** The ids of entries that had notes, and are gone. */
  droppedNotes: string[];
}

export interface Generated {
  project: string;
  annotated: Annotated;
  /** The timeline as it will stand. */
  timeline?: TimelineFile;
  /** The first value that changes in a timeline that was readable. */
  difference?: Difference;
  overwritten: Overwritten;
  /** `file` is the path as the settings name it. */
  writes: (FileWrite & { file: string })[];
}

const formatTimestamp = (time: Date): string => time.toISOString().replace(/\.\d+Z$/, 'Z');

/** Whether two exports differ only in line ends, a byte-order mark, or what is `ignored`. */
function hasSameContent(found: string, wanted: string, ignored: RegExp | undefined): boolean {
  const content = (line: string): string => line.replace(/^\ufeff/, '').replace(ignored ?? '', '');
  const others = linesOf(found);
  for (const line of linesOf(wanted)) {
    const other = others.next().value;
    if (other === undefined || (other !== line && content(other) !== content(line))) return false;
  }
  return others.next().done === true;
}

/** Keeps the line ends of the file being replaced, so that its diff shows only what changed. */
function buildWrite(target: Target, file: string, text: string): Generated['writes'][number] {
  const ended = target.text?.includes('\r\n') ? text.replace(/(?<!\r)\n/g, '\r\n') : text;
  return { file, path: target.path, bytes: Buffer.from(ended) };
}

function chooseProjectName({ planFile, files, existing }: Input, source: Source): string {
  if (planFile.plan.project) return planFile.plan.project;
  if (files.baseDirectory !== '.') return posix.basename(files.baseDirectory);
  // Every clone may call the root something else, and they must not take turns to rewrite the file.
  return existing.parsed?.document.project ?? source.name;
}

/** `undoneTo` is the base, if the timeline is back to what it was there. */
async function buildExportWrites(
  source: Source,
  undoneTo: Source | undefined,
  timelineFile: string,
  schedule: Schedule,
  timeline: Timeline,
  findings: Finding[],
): Promise<Generated['writes']> {
  const writes = await Promise.all(
    schedule.settings.exports.map(async (format) => {
      const file = exportPath(timelineFile, format);
      const [target, exporter] = await Promise.all([readTarget(source, file, findings), EXPORTERS[format]()]);
      if (!target) return [];
      if (target.exists && target.text?.trim() !== '' && !isSigned(target.text ?? '', exporter.signature)) {
        findings.push(
          notOurs(file, 'an export of the timeline', 'Move or delete it, or take it out of `exports`.'),
        );
        return [];
      }
      const previous = (undoneTo && (await readTarget(undoneTo, file, []))?.text) ?? target.text;
      const text = exporter.render(timeline, schedule, previous ?? '');
      return hasSameContent(target.text ?? '', text, exporter.ignored)
        ? []
        : [buildWrite(target, file, text)];
    }),
  );
  return writes.flat();
}

/** The base's timeline, if the schedule is back to what it was there. */
async function readBaseTimelineIfReverted(
  { base }: Request,
  file: string,
  change?: Change,
): Promise<FoundTimeline | undefined> {
  if (!base || change?.kind !== 'compared' || change.edits.some(({ kind }) => kind !== 'progress'))
    return undefined;
  const target = await readTarget(base.source, file, []);
  return target && readTimeline(target, file, []).parsed?.document;
}

/** The files as they should be. A file whose values are all right is left exactly as it is. */
export async function regenerate(
  request: Request,
  input: Input,
  schedule: Schedule,
  change: Change | undefined,
  findings: Finding[],
): Promise<Generated | undefined> {
  const { source, now } = request;
  const { files, planFile, existing } = input;
  const annotated = annotate(planFile, schedule.settings, findings);
  const project = chooseProjectName(input, source);
  // Rooted, so that the process's own directory plays no part.
  const rooted = (path: string): string => posix.join('/', source.directory ?? '', path);
  const milestonesFile = posix.relative(
    posix.dirname(rooted(files.timelineFile)),
    rooted(files.milestonesFile),
  );
  const heading = { project, generated: formatTimestamp(now), milestonesFile };
  const document = buildTimeline(schedule, heading, existing.notes);
  const difference = existing.parsed && firstDifference(existing.parsed.document, document);
  const isStale = !existing.parsed || difference !== undefined;
  // An edit that was taken back leaves no trace in a pull request's diff, not even a new time or `SEQUENCE`.
  const earlier = isStale ? await readBaseTimelineIfReverted(request, files.timelineFile, change) : undefined;
  const earlierTime = new Date(earlier?.generated ?? NaN);
  const isUndone = earlier && !Number.isNaN(earlierTime.getTime()) && !firstDifference(earlier, document);
  if (isUndone) document.generated = formatTimestamp(earlierTime);
  const undoneTo = isUndone ? request.base?.source : undefined;
  const writes = await buildExportWrites(source, undoneTo, files.timelineFile, schedule, document, findings);
  if (!annotated || hasErrors(findings)) return undefined;

  // Nothing is written that the next run would not read.
  const refuse = (file: string, excess: Problem | undefined): void => {
    if (!excess) return;
    const message = `Once written, ${code(file)} could not be read again. ${excess.message}`;
    findings.push(
      inputError({ file }, { message, remedy: 'Split the plan, or shorten its names and lists.' }),
    );
  };
  let timeline = existing.parsed;
  if (isStale) {
    const text = writeTimeline(document);
    writes.unshift(buildWrite(existing, files.timelineFile, text));
    timeline = { document, lineOf: lineFinder(text) };
    refuse(files.timelineFile, excessInTimeline(text));
  }
  for (const { file, bytes } of writes) {
    if (bytes.length > LIMITS.generatedFileBytes) refuse(file, tooLarge(LIMITS.generatedFileBytes));
  }
  if (annotated.text !== planFile.text) {
    const bytes = encode(annotated.text, planFile.encoding);
    writes.unshift({ file: files.milestonesFile, path: planFile.path, bytes });
    refuse(files.milestonesFile, excessBytes(annotated.text, bytes.length) ?? excessValues(annotated.text));
  }
  if (hasErrors(findings)) return undefined;
  const kept = new Set(document.timeline.map(({ id, notes }) => notes && id));
  const droppedNotes = [...existing.notes.keys()].filter((id) => !kept.has(id));
  const overwritten = {
    corrected: annotated.corrected,
    repaired: existing.exists && !existing.parsed,
    droppedNotes,
  };
  return { project, annotated, timeline, difference, writes, overwritten };
}
