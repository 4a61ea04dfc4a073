/**
 * Asks early for what the core would come to ask for in turn. The repository keeps each answer, so nothing is sent
 * twice, and a failure is met by whoever needs the answer.
 */
import type { Request, Source, PlanTarget } from '../../core/index.js';

/** A larger file may be one that the core refuses to read. */
const MOST_BYTES = 1024 * 1024;

export async function readAhead(source: Source, paths: readonly string[]): Promise<void> {
  await Promise.allSettled(
    paths.map(async (path) => {
      const entry = await source.open(path);
      if (entry.kind === 'file' && entry.size <= MOST_BYTES) await entry.read();
    }),
  );
}

/** A plan's files, and the version of it that they are compared with. */
export async function readPlanAhead(
  { source, base }: Request,
  { spec, before, deleted }: PlanTarget,
): Promise<void> {
  if (deleted || !spec.files || !spec.exists) return;
  const earlier = before?.files?.milestonesFile;
  await Promise.all([
    readAhead(source, spec.watched),
    base?.compare && earlier !== undefined && readAhead(base.source, [earlier]),
  ]);
}
