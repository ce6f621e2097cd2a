import { relative } from 'node:path';
import type { FileTree } from '../data/file-tree';
import { isBelow } from '../data/paths';
import { digest } from '../host/digest';
import { removeFile } from '../host/write';
import { type Cache, type CacheEntry, readCache, writeCache } from '../project/build-cache';
import type { ModPlaces } from '../project/mod-data';
import type { Plan } from '../project/plan';
import type { Settings } from '../project/settings';
import { type Diagnostic, InputError, isError, unlessFaulty } from '../text/diagnostic';
import type { Outcome } from './builder';
import { Builder, sourceDigest } from './builder';
import type { Needs } from './needs';
import { needsOf } from './needs';
import { type Runtime, runJob } from './run-job';

export interface BuildHost extends Runtime {
  /** Differs between any two builds of Sedge, so that one never trusts another's output. */
  readonly compilerId: string;
  /** Called once with the number of scripts that need compiling. */
  starting(count: number): void;
  progress(diagnostics: readonly Diagnostic[]): void;
  /** Hears of each file that is written or removed, and must see that the files forget it. */
  wrote(path: string): void;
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
  readonly built: Cache['scripts'];
  /** What the scripts that were built rely on. It is worked out when it is asked for. */
  needs(): Needs;
}

/**
 * Compiles what has changed. Nothing rests on file times: a script is current only if its text, the
 * options, everything that it learned of other scripts, and the bytes of its outputs are all as recorded.
 */
export async function buildIncrementally(plan: Plan, files: FileTree, host: BuildHost): Promise<BuildSummary> {
  const { cache: cachePath } = plan.data.places as ModPlaces;
  const { scripts: before, written } = readCache(cachePath);
  const builder = new Builder(plan, files);
  const settings = settingsDigest(plan, files, host.compilerId);

  const after: Cache['scripts'] = plan.wholeProject ? new Map(before) : new Map();
  const counts = { compiled: 0, failed: 0, current: 0, tests: 0 };
  const diagnostics: Diagnostic[] = [];
  const stale = plan.scripts.filter((path) => {
    const entry = before.get(path);
    if (entry?.settings !== settings || !isCurrent(path, entry, builder, files)) return true;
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
    for (const [output, content] of Object.entries(outcome.fingerprint?.outputs ?? {})) {
      written.set(output, content);
      host.wrote(output);
    }
    counts[outcome.status === 'test' ? 'tests' : outcome.status]++;
    host.progress(outcome.diagnostics);
  });

  // What is missing from a failed build may be missing only because it failed.
  const isWhole = counts.failed === 0 && !plan.diagnostics.some(isError) && plan.scripts.length > 0;
  const known = written.size;
  const removed = isWhole ? removeOrphans(after, written, plan, files, host) : 0;
  try {
    if (stale.length > 0 || after.size !== before.size || written.size !== known)
      writeCache(cachePath, { scripts: after, written });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    diagnostics.push({
      ...error.diagnostic,
      severity: 'warning',
      message: `${error.diagnostic.message}; the next build will start afresh`,
    });
  }
  return { ...counts, removed, diagnostics, built: after, needs: () => needsOf(plan, after, builder) };
}

/** The imports are left out: each script records what it took from them. */
function settingsDigest({ settings, folder }: Plan, files: FileTree, compilerId: string): string {
  const { flagsFile, code, isReproducible } = settings;
  const relevant: Settings = {
    ...settings,
    output: relative(folder, settings.output),
    imports: settings.imports.flatMap(({ path, namespace }) =>
      namespace ? { path: relative(folder, path), namespace } : [],
    ),
    flagsFile: flagsFile && digest(files.bytes(flagsFile)),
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

function isCurrent(path: string, { source, facts, outputs }: CacheEntry, builder: Builder, files: FileTree): boolean {
  return (
    unlessFaulty(() => files.cached(path, 'source digest', () => sourceDigest(builder.text(path)))) === source &&
    builder.facts.stillHold(facts) &&
    Object.keys(outputs).every((output) => digestOf(output, files) === outputs[output])
  );
}

function digestOf(path: string, files: FileTree): string | undefined {
  return unlessFaulty(() => files.cached(path, 'digest', () => digest(files.bytes(path))));
}

/** Deletes only what a build wrote into this output folder and nobody has changed since, and takes it off the record. */
function removeOrphans(
  scripts: Cache['scripts'],
  written: Cache['written'],
  { settings, wholeProject }: Plan,
  files: FileTree,
  host: BuildHost,
): number {
  // A build of one script does not know what the others are built into.
  if (wholeProject) return 0;
  const outputs = [...scripts.values()].flatMap((entry) => Object.keys(entry.outputs));
  const wanted = new Set(outputs.map((path) => path.toLowerCase()));
  let removed = 0;
  for (const [path, recorded] of written) {
    if (wanted.has(path.toLowerCase()) || !isBelow(settings.output, path) || !/\.(?:pex|pas)$/i.test(path)) continue;
    const isOurs = digestOf(path, files) === recorded;
    if (isOurs && !removeFile(path)) continue;
    written.delete(path);
    if (isOurs) host.wrote(path);
    removed += Number(isOurs);
  }
  return removed;
}
