/**
 * Fetches files in parallel that the core would otherwise ask for one after another. `Repository` caches each
 * response, so no request is sent twice, and a failure is thrown later to the code that needs the file.
 */
import type { Request, Source, PlanTarget } from '../../core/index.js';

/** The largest file to prefetch. A larger file may be one that the core refuses to read. */
const MAX_PREFETCH_BYTES = 1024 * 1024;

/** Fetches the files at `paths`, except those above `MAX_PREFETCH_BYTES`, and ignores any failure. */
export async function prefetchFiles(source: Source, paths: readonly string[]): Promise<void> {
  await Promise.allSettled(
    paths.map(async (path) => {
      const entry = await source.open(path);
      if (entry.kind === 'file' && entry.size <= MAX_PREFETCH_BYTES) await entry.read();
    }),
  );
}

/**
 * Fetches a plan's files, and the earlier version of the plan if the two are to be compared. Does nothing for
 * a plan that is deleted or does not exist.
 */
export async function prefetchPlan(
  { source, base }: Request,
  { spec, before, deleted }: PlanTarget,
): Promise<void> {
  if (deleted || !spec.files || !spec.exists) return;
  const earlierPlan = before?.files?.milestonesFile;
  await Promise.all([
    prefetchFiles(source, spec.watched),
    base?.compare && earlierPlan !== undefined && prefetchFiles(base.source, [earlierPlan]),
  ]);
}
