import { basename, dirname, join, sep } from 'node:path';
import { removeFile } from '../host/write';
import type { Memory } from '../project/batch/memory';
import { type Cache, type CacheEntry, readCache, writeCache } from '../project/build-cache';
import type { Plan } from '../project/plan';
import type { Outcome, Settings } from '../project/settings';
import { type Diagnostic, InputError, unlessFaulty } from '../text/diagnostic';
import { Builder, sourceDigest } from './builder';
import { digest } from './fingerprints';
import { type Runtime, runJob } from './run-job';

export interface BuildHost extends Runtime {
  /** Differs between any two builds of Sedge, so that one never trusts another's output. */
  readonly compilerId: string;
  /** Called once with the number of scripts that need compiling. */
  starting(count: number): void;
  progress(diagnostics: readonly Diagnostic[]): void;
}

export interface BuildSummary {
  readonly compiled: number;
  readonly failed: number;
  readonly current: number;
  readonly tests: number;
  /** Outputs that were deleted because their script is gone. */
  readonly removed: number;
  /** The warnings of the scripts that were current, and any about the cache. */
  readonly diagnostics: readonly Diagnostic[];
  /** What each script was built into. */
  readonly built: Cache;
}

/**
 * Compiles what has changed. Nothing rests on file times: a script is current only if its text, the
 * options, everything that it learned of other scripts, and the bytes of its outputs are all as recorded.
 */
export async function buildIncrementally(plan: Plan, memory: Memory, host: BuildHost): Promise<BuildSummary> {
  const cachePath = join(
    plan.folder,
    '.sedge',
    `${plan.projectFile ? basename(plan.projectFile.path) : 'build'}.cache`,
  );
  const before = readCache(cachePath);
  const builder = new Builder(plan, memory);
  const settings = settingsDigest(plan.settings, builder, host.compilerId);

  const after: Cache = plan.wholeProject ? new Map(before) : new Map();
  const counts = { compiled: 0, failed: 0, current: 0, tests: 0 };
  const diagnostics: Diagnostic[] = [];
  const stale = plan.scripts.filter((path) => {
    const entry = before.get(path);
    if (entry?.settings !== settings || !isCurrent(path, entry, builder, memory)) return true;
    after.set(path, entry);
    counts[entry.isTest ? 'tests' : 'current']++;
    diagnostics.push(...entry.warnings);
    return false;
  });

  host.starting(stale.length);
  await runJob(stale, builder, host, (outcome) => {
    const path = stale[outcome.index] as string;
    const entry = entryFor(outcome, settings, before.get(path));
    if (entry) after.set(path, entry);
    for (const output of Object.keys(entry?.outputs ?? {})) memory.forgetFile(output);
    counts[outcome.status === 'test' ? 'tests' : outcome.status]++;
    host.progress(outcome.diagnostics);
  });

  if (memory.isLongLived) watchOutputs(after, memory);
  const removed = removeOrphans(before, after, plan.settings.output, builder);
  try {
    if (stale.length > 0 || after.size !== before.size) writeCache(cachePath, after);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    diagnostics.push({
      ...error.diagnostic,
      severity: 'warning',
      message: `${error.diagnostic.message}; the next build will start afresh`,
    });
  }
  return { ...counts, removed, diagnostics, built: after };
}

/** A folder is watched once it has been listed. */
function watchOutputs(cache: Cache, memory: Memory): void {
  const folders = new Set([...cache.values()].flatMap(({ outputs }) => Object.keys(outputs).map(dirname)));
  for (const folder of folders) if (!memory.watched.has(folder)) memory.folders.list(folder);
}

/** The imports are left out: each script records what it took from them. */
function settingsDigest(settings: Settings, builder: Builder, compilerId: string): string {
  const { flagsFile, code, isReproducible } = settings;
  const relevant: Settings = {
    ...settings,
    imports: settings.imports.filter((root) => root.namespace),
    flagsFile: flagsFile && digest(builder.reader.bytes(flagsFile)),
    code: { ...code, timestamp: isReproducible ? code.timestamp : 0 },
  };
  return digest(JSON.stringify([compilerId, relevant]));
}

/** A script that failed keeps its earlier output, so the cache must go on knowing whose that is. */
function entryFor(
  { fingerprint, status, diagnostics }: Outcome,
  settings: string,
  earlier: CacheEntry | undefined,
): CacheEntry | undefined {
  if (fingerprint) return { ...fingerprint, settings, isTest: status === 'test', warnings: diagnostics };
  return earlier && { ...earlier, settings: '' };
}

function isCurrent(
  path: string,
  { source, facts, outputs }: CacheEntry,
  builder: Builder,
  { digests }: Memory,
): boolean {
  const { reader } = builder;
  const isAsRecorded = unlessFaulty(
    () =>
      digests.get(path, () => sourceDigest(reader.text(path))) === source &&
      builder.facts.stillHold(facts) &&
      Object.keys(outputs).every(
        (output) => digests.get(output, () => digest(reader.bytes(output))) === outputs[output],
      ),
  );
  return isAsRecorded ?? false;
}

function isUnchanged(path: string, recorded: string, builder: Builder): boolean {
  return unlessFaulty(() => digest(builder.reader.bytes(path))) === recorded;
}

/** Deletes only what an earlier build wrote into this output folder and nobody has changed since. */
function removeOrphans(before: Cache, after: Cache, outputFolder: string, builder: Builder): number {
  const wanted = new Set(
    [...after.values()].flatMap((entry) => Object.keys(entry.outputs).map((path) => path.toLowerCase())),
  );
  let removed = 0;
  for (const [script, entry] of before) {
    if (after.get(script) === entry) continue;
    for (const [path, recorded] of Object.entries(entry.outputs)) {
      const isOrphan =
        !wanted.has(path.toLowerCase()) && path.startsWith(outputFolder + sep) && /\.(?:pex|pas)$/i.test(path);
      if (isOrphan && isUnchanged(path, recorded, builder) && removeFile(path)) removed++;
    }
  }
  return removed;
}
