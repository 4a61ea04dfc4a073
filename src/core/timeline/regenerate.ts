/**
 * Works out which files must be written to bring a plan's `estimated_days`, its timeline and its exports up
 * to date. Nothing is written here: the shells do that.
 */
import { posix } from 'node:path';
import { hasErrors, inputError, type Finding, type Problem } from '../base/finding.js';
import { LIMITS } from '../base/limits.js';
import { code, linesOf } from '../base/words.js';
import { EXPORTERS } from './exports/exporters.js';
import { encode } from '../input/files/encoding.js';
import { readOutputFile, type OutputFile } from '../input/files/text-file.js';
import { excessBytes, excessValues, tooLarge } from '../input/files/size.js';
import type { FileWrite, Source } from '../base/source.js';
import { writeEstimatedDays, type Annotated } from '../input/plan/splice/annotate.js';
import type { Change } from '../change/change.js';
import { exportPath } from '../input/discovery/plan-specs.js';
import { buildTimeline } from './build.js';
import { firstDifference, type Difference } from './difference.js';
import type { Timeline } from './document.js';
import type { StoredTimeline, TimelineFile } from '../input/timeline/stored-timeline.js';
import { excessInTimeline, lineFinder } from '../input/timeline/own-layout.js';
import { isSigned, notOurs, readTimeline } from '../input/timeline/read-timeline.js';
import type { Input } from '../input/read-input.js';
import type { Request } from '../input/request.js';
import type { Schedule } from '../schedule/schedule.js';
import { writeTimeline } from './write.js';

/** What a person may have written that the regenerated files replace, so that the report can say so. */
export interface Overwritten {
  /** The `estimated_days` in the plan that were corrected. */
  corrected: Annotated['corrected'];
  /** The timeline being replaced could not be parsed. */
  repaired: boolean;
  /** The ids of entries that had notes, and are gone. */
  droppedNotes: string[];
}

/** A file to write. `file` is its path as the settings name it, and `path` is where symbolic links lead. */
type NamedWrite = FileWrite & { file: string };

/** The result of regenerating one plan's files. */
export interface Generated {
  project: string;
  /** The plan with its `estimated_days` filled in. */
  annotated: Annotated;
  /** The timeline as it will be once the files are written. */
  timeline?: TimelineFile;
  /** The first value that changes in a timeline that was readable. */
  difference?: Difference;
  overwritten: Overwritten;
  /** The files that change. */
  writes: NamedWrite[];
}

/** Formats a time in ISO 8601, to the second. */
const formatTimestamp = (time: Date): string => time.toISOString().replace(/\.\d+Z$/, 'Z');

/**
 * Returns whether two exports are the same apart from line ends, a byte-order mark and what `ignored`
 * matches.
 */
function hasSameContent(found: string, wanted: string, ignored: RegExp | undefined): boolean {
  const content = (line: string): string => line.replace(/^\ufeff/, '').replace(ignored ?? '', '');
  const foundLines = linesOf(found);
  for (const wantedLine of linesOf(wanted)) {
    const foundLine = foundLines.next().value;
    if (foundLine === undefined) return false;
    if (foundLine !== wantedLine && content(foundLine) !== content(wantedLine)) return false;
  }
  return foundLines.next().done === true;
}

/**
 * Makes the write that puts `text` in a file. If the existing file has any CRLF line end, the text is given
 * CRLF line ends, so that the diff shows only what changed.
 */
function buildWrite(target: OutputFile, file: string, text: string): NamedWrite {
  const ended = target.text?.includes('\r\n') ? text.replace(/(?<!\r)\n/g, '\r\n') : text;
  return { file, path: target.path, bytes: Buffer.from(ended) };
}

/**
 * Returns the project's name: the plan's own, or else its directory's. For a plan at the root, the name in
 * the existing timeline comes before the root directory's.
 */
export function chooseProjectName({ planFile, files, existing }: Input, source: Source): string {
  if (planFile.plan.project) return planFile.plan.project;
  if (files.baseDirectory !== '.') return posix.basename(files.baseDirectory);
  // Every clone may call the root something else, and they must not take turns to rewrite the file.
  return existing.parsed?.document.project ?? source.name;
}

/**
 * Returns a write for each export that is missing or out of date. A file of someone else's at an export's
 * path is an error in `findings`. `undoneTo` is the base's files, if the timeline is back to what it was
 * there; the exports then follow on from the base's.
 */
async function buildExportWrites(
  source: Source,
  undoneTo: Source | undefined,
  timelineFile: string,
  schedule: Schedule,
  timeline: Timeline,
  findings: Finding[],
): Promise<NamedWrite[]> {
  const writes = await Promise.all(
    schedule.settings.exports.map(async (format) => {
      const file = exportPath(timelineFile, format);
      const [target, exporter] = await Promise.all([
        readOutputFile(source, file, findings),
        EXPORTERS[format](),
      ]);
      if (!target) return [];
      if (target.exists && target.text?.trim() !== '' && !isSigned(target.text ?? '', exporter.signature)) {
        findings.push(
          notOurs(file, 'an export of the timeline', 'Move or delete it, or take it out of `exports`.'),
        );
        return [];
      }
      const previous = (undoneTo && (await readOutputFile(undoneTo, file, []))?.text) ?? target.text;
      const text = exporter.render(timeline, schedule, previous ?? '');
      return hasSameContent(target.text ?? '', text, exporter.ignored)
        ? []
        : [buildWrite(target, file, text)];
    }),
  );
  return writes.flat();
}

/**
 * Returns the base's timeline if the plan was compared with the base's and has no edits other than to
 * progress. Returns undefined otherwise, or if the base has no timeline that can be parsed.
 */
async function readBaseTimelineIfReverted(
  { base }: Request,
  file: string,
  change?: Change,
): Promise<StoredTimeline | undefined> {
  if (!base || change?.kind !== 'compared' || change.edits.some(({ kind }) => kind !== 'progress'))
    return undefined;
  const target = await readOutputFile(base.source, file, []);
  return target && readTimeline(target, file, []).parsed?.document;
}

/** Returns the plan's path from the timeline's directory. */
function planPathFromTimeline(source: Source, { timelineFile, milestonesFile }: Input['files']): string {
  // Both paths are made absolute, so that the process's own directory plays no part.
  const absolute = (path: string): string => posix.join('/', source.directory ?? '', path);
  return posix.relative(posix.dirname(absolute(timelineFile)), absolute(milestonesFile));
}

/**
 * Returns when the base's timeline was generated, if it has the same values as `document`; otherwise
 * undefined.
 */
function generatedTimeIfSame(baseTimeline: StoredTimeline | undefined, document: Timeline): Date | undefined {
  if (baseTimeline?.generated === undefined) return undefined;
  const time = new Date(baseTimeline.generated);
  return Number.isNaN(time.getTime()) || firstDifference(baseTimeline, document) ? undefined : time;
}

/** Adds an error if `excess` says that a file would be over a limit, since the next run could not read it. */
function refuseIfOverLimit(file: string, excess: Problem | undefined, findings: Finding[]): void {
  if (!excess) return;
  const message = `Once written, ${code(file)} could not be read again. ${excess.message}`;
  findings.push(inputError({ file }, { message, remedy: 'Split the plan, or shorten its names and lists.' }));
}

/** Lists what a person may have written that is lost when the plan and the timeline are replaced. */
function findOverwritten(existing: Input['existing'], annotated: Annotated, document: Timeline): Overwritten {
  const idsWithNotes = new Set(document.timeline.filter(({ notes }) => notes).map(({ id }) => id));
  return {
    corrected: annotated.corrected,
    repaired: existing.exists && !existing.parsed,
    droppedNotes: [...existing.notes.keys()].filter((id) => !idsWithNotes.has(id)),
  };
}

/**
 * Regenerates the plan's `estimated_days`, the timeline and the exports, and returns the files that change. A
 * file whose values are all right is left exactly as it is. Returns undefined if `findings` has or gains an
 * error.
 */
export async function regenerate(
  request: Request,
  input: Input,
  schedule: Schedule,
  change: Change | undefined,
  findings: Finding[],
): Promise<Generated | undefined> {
  const { source, now } = request;
  const { files, planFile, existing } = input;
  const annotated = writeEstimatedDays(planFile, schedule.settings, findings);
  const project = chooseProjectName(input, source);
  const heading = {
    project,
    generated: formatTimestamp(now),
    milestonesFile: planPathFromTimeline(source, files),
  };
  const document = buildTimeline(schedule, heading, existing.notes);
  const difference = existing.parsed && firstDifference(existing.parsed.document, document);
  const isStale = !existing.parsed || difference !== undefined;

  // An edit that was taken back leaves no trace in a pull request's diff, not even a new time or `SEQUENCE`.
  const baseTimeline = isStale
    ? await readBaseTimelineIfReverted(request, files.timelineFile, change)
    : undefined;
  const restoredTime = generatedTimeIfSame(baseTimeline, document);
  if (restoredTime) document.generated = formatTimestamp(restoredTime);
  const undoneTo = restoredTime ? request.base?.source : undefined;
  const writes = await buildExportWrites(source, undoneTo, files.timelineFile, schedule, document, findings);
  if (!annotated || hasErrors(findings)) return undefined;

  let timeline = existing.parsed;
  if (isStale) {
    const text = writeTimeline(document);
    writes.unshift(buildWrite(existing, files.timelineFile, text));
    timeline = { document, lineOf: lineFinder(text) };
    refuseIfOverLimit(files.timelineFile, excessInTimeline(text), findings);
  }
  for (const { file, bytes } of writes) {
    if (bytes.length > LIMITS.generatedFileBytes) {
      refuseIfOverLimit(file, tooLarge(LIMITS.generatedFileBytes), findings);
    }
  }
  if (annotated.text !== planFile.text) {
    const bytes = encode(annotated.text, planFile.encoding);
    writes.unshift({ file: files.milestonesFile, path: planFile.path, bytes });
    const excess = excessBytes(annotated.text, bytes.length) ?? excessValues(annotated.text);
    refuseIfOverLimit(files.milestonesFile, excess, findings);
  }
  if (hasErrors(findings)) return undefined;
  const overwritten = findOverwritten(existing, annotated, document);
  return { project, annotated, timeline, difference, writes, overwritten };
}
