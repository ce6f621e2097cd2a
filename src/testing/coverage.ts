import { sep } from 'node:path';
import type { FileCoverageData, Range } from 'istanbul-lib-coverage';
import { fileError } from '../host/disk';
import { makeFolder } from '../host/write';
import { allScripts } from '../project/plan';
import { scriptNamer } from '../project/script-names';
import type { InstalledMod } from '../project/simulation/install';
import { unlessFaulty } from '../text/diagnostic';
import type { Callable } from '../vm/callable';
import { isTestScript } from './discover';

export interface CoverageTotals {
  readonly covered: number;
  readonly total: number;
}

/** Writes `lcov.info` and `index.html` for the mod's scripts, less its tests. Those that never ran count too. */
export async function writeCoverage({ mod, installed }: InstalledMod, folder: string): Promise<CoverageTotals> {
  const [{ createCoverageMap }, { createContext }, { create }] = await Promise.all([
    import('istanbul-lib-coverage').then((library) => library.default),
    import('istanbul-lib-report').then((library) => library.default),
    import('istanbul-reports').then((library) => library.default),
  ]);
  const { settings } = mod.plan;
  const textOf = (path: string): string => mod.text(path).source.text;
  const nameOf = scriptNamer(settings.imports);
  const isTestOnly = (path: string): boolean =>
    isTestScript(mod, nameOf(path)) || mod.testFolders.some((tests) => path.startsWith(tests + sep));

  const coverageMap = createCoverageMap({});
  for (const path of allScripts(mod.plan).filter((path) => !isTestOnly(path))) {
    const script = unlessFaulty(() => installed.program.findClass(nameOf(path)));
    if (script) coverageMap.addFileCoverage(fileCoverage(path, textOf(path).split('\n'), script.ownFunctions()));
  }
  makeFolder(folder);
  try {
    const context = createContext({ dir: folder, coverageMap, sourceFinder: textOf });
    create('lcovonly', { projectRoot: mod.plan.folder }).execute(context);
    create('html').execute(context);
  } catch (error) {
    throw fileError('write the coverage report', folder, error);
  }
  return coverageMap.getCoverageSummary().lines;
}

/** Each line that has instructions is one statement. */
function fileCoverage(path: string, text: readonly string[], functions: readonly Callable[]): FileCoverageData {
  const rangeOf = (line: number): Range => {
    const content = (text[line - 1] ?? '').trimEnd();
    return {
      start: { line, column: content.length - content.trimStart().length },
      end: { line, column: content.length },
    };
  };
  const data: FileCoverageData = { path, statementMap: {}, s: {}, fnMap: {}, f: {}, branchMap: {}, b: {} };
  for (const [index, { lines, hits, fullName, state }] of functions.entries()) {
    const [first] = lines;
    if (first === undefined) continue;
    data.fnMap[index] = {
      name: state ? `${fullName} in ${state}` : fullName,
      line: first,
      decl: rangeOf(first),
      loc: rangeOf(first),
    };
    data.f[index] = hits?.[0] ?? 0;
    for (const [pc, line] of lines.entries()) {
      data.statementMap[line] = rangeOf(line);
      data.s[line] = Math.max(data.s[line] ?? 0, hits?.[pc] ?? 0);
    }
  }
  return data;
}
