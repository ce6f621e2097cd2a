import picomatch from 'picomatch';
import type { FileTree } from '../../data/file-tree';
import { baseName, dataPath, folderOf } from '../../data/paths';
import type { GameProfile } from '../../games/profile';
import { sameName } from '../../text/caseless';
import { InputError, isError, unlessFaulty } from '../../text/diagnostic';
import { type Encoding, encodingOf } from '../../text/encode';
import { Reporter } from '../../text/reporter';
import { SourceFile } from '../../text/source-file';
import { checkIni } from '../check/ini-findings';
import { checkTranslationFile } from '../check/translation-findings';
import { FALLOUT4_RULES, type McmRules, mcmRulesOf, rulesOfConfigs } from '../rules';
import type { FolderPaths, McmPaths } from './find-files';
import { type Ini, parseIni } from './ini';
import type { Json } from './json';
import type { ConfigFolder, McmFiles } from './mcm-files';
import { readConfig, readKeybinds, refusalOf } from './read-config';
import { parseTranslations, type TranslationFile } from './translations';

/** A config folder, with what is needed to say more about its files. */
export interface ReadFolder extends ConfigFolder {
  readonly isLoose: boolean;
  readonly configReporter: Reporter | undefined;
  readonly keybindsFile: { readonly json: Json; readonly reporter: Reporter } | undefined;
  /** It has a keybinds.json that the game refuses. */
  readonly hasBrokenKeybinds: boolean;
}

export interface ReadTranslation extends TranslationFile {
  /** What its name has before the language. */
  readonly plugin: string;
  readonly reporter: Reporter;
}

export interface ReadMcm extends McmFiles {
  readonly paths: McmPaths;
  readonly folders: readonly ReadFolder[];
  readonly translations: readonly ReadTranslation[];
  /** One for each file, holding the faults that it has by itself. */
  readonly reporters: readonly Reporter[];
}

const FILE_START = { start: 0, end: 0 };

/** Undefined for a game that has no such menu. A mod with no plugin and no telling scripts is known by its menus. */
export function tellRules(
  { game, gameReason }: { readonly game: GameProfile; readonly gameReason: string },
  { data, folders, translations }: McmPaths,
): McmRules | undefined {
  if (!gameReason.startsWith('guessed')) return mcmRulesOf(game.id);
  const texts = folders.flatMap(
    ({ config }) => (config && unlessFaulty(() => data.files.text(config).source.text)) ?? [],
  );
  const isFallout4 = translations.some((path) => /_en\.txt$/i.test(path));
  return rulesOfConfigs(texts) ?? (isFallout4 ? FALLOUT4_RULES : mcmRulesOf(game.id));
}

/** A faulty file is among the findings, and never an exception. */
export function readMcm(paths: McmPaths, rules: McmRules, codePage?: string): ReadMcm {
  const files = new McmReader(paths.data.files, codePage);
  const folders = paths.folders.map((folder) => files.folder(folder, rules));
  const translations = paths.translations.map((path) => files.translations(path));
  for (const path of paths.overrides) files.ini(path, rules);
  const listFiles = (written: string, pattern: string): string[] => {
    const folder = dataPath('', written.replace(/^(?:\.[\\/])?data(?:[\\/]+|$)/i, ''));
    if (folder === undefined) return [];
    const matches = picomatch(pattern || '*', { nocase: true, noext: true, nobrace: true, nobracket: true });
    return paths.data
      .entries(folder)
      .map(baseName)
      .filter((name) => matches(name))
      .sort();
  };
  return { rules, paths, folders, translations, reporters: files.reporters, listFiles };
}

class McmReader {
  readonly reporters: Reporter[] = [];
  private readonly files: FileTree;
  private readonly codePage: string | undefined;

  constructor(files: FileTree, codePage: string | undefined) {
    this.files = files;
    this.codePage = codePage;
  }

  folder(paths: FolderPaths, rules: McmRules): ReadFolder {
    const configReporter = paths.config === undefined ? undefined : this.json(paths.config, 'config', rules);
    const text = configReporter?.source.text ?? '';
    const written = /"modName"\s*:\s*"([^"\\/:*?<>|]+)"/.exec(text)?.[1];
    // A BSA keeps its names in lower case, so there the config knows the spelling better.
    const isRespelled = written && sameName(written, paths.name ?? '') && this.files.archiveOf(paths.config ?? '');
    const name = (isRespelled ? written : paths.name) ?? written ?? baseName(folderOf(paths.config ?? ''));
    const isReadable = (reporter: Reporter | undefined): reporter is Reporter =>
      reporter?.diagnostics.every(({ code }) => code === 'mcm-encoding') ?? false;
    const config = isReadable(configReporter) ? readConfig(configReporter, name, rules) : undefined;
    const reporter = paths.keybinds === undefined ? undefined : this.json(paths.keybinds, 'keybinds', rules);
    const { json, keybinds = [] } = isReadable(reporter) ? readKeybinds(reporter, rules) : {};
    const hasBrokenKeybinds = reporter?.diagnostics.some(isError) ?? false;
    return {
      name,
      isLoose: paths.name === undefined,
      config,
      configReporter,
      refusals: configReporter?.diagnostics.filter(isError) ?? [],
      defaults: paths.defaults === undefined ? undefined : this.ini(paths.defaults, rules),
      keybinds: hasBrokenKeybinds ? [] : keybinds,
      hasBrokenKeybinds,
      keybindsFile: json && reporter && { json, reporter },
    };
  }

  ini(path: string, rules: McmRules): Ini {
    const [reporter, encoding] = this.open(path);
    const { text } = reporter.source;
    const ini = parseIni(text, rules);
    checkIni(ini, reporter, rules);
    if (encoding === 'utf-16be' || (encoding === 'utf-16le' && !rules.usesWindowsIni))
      reporter.warning(
        'mcm-encoding',
        FILE_START,
        `${rules.program} finds no settings in a UTF-16 file; save it as UTF-8`,
      );
    if (encoding === 'utf-8-bom' && rules.usesWindowsIni && text.startsWith('['))
      reporter.warning(
        'mcm-encoding',
        FILE_START,
        'a byte-order mark hides the first section from Windows; save this file without one',
      );
    return ini;
  }

  translations(path: string): ReadTranslation {
    const [reporter, encoding] = this.open(path);
    const lines = parseTranslations(reporter.source.text);
    checkTranslationFile(lines, reporter);
    if (encoding && encoding !== 'utf-16le' && lines.length > 0)
      reporter.warning(
        'mcm-encoding',
        FILE_START,
        'the game ignores this file, and shows the keys; save it as UTF-16 LE with a byte-order mark',
      );
    const name = baseName(path).slice(0, -'.txt'.length);
    const at = name.lastIndexOf('_');
    return { plugin: name.slice(0, at), language: name.slice(at + 1).toLowerCase(), lines, reporter };
  }

  private json(path: string, kind: 'config' | 'keybinds', rules: McmRules): Reporter {
    const [reporter, encoding] = this.open(path);
    if (encoding === 'windows-1252')
      reporter.warning(
        'mcm-encoding',
        FILE_START,
        'this file is not UTF-8, so the game garbles its letters beyond ASCII; save it as UTF-8',
      );
    else if (rules.isStrict && encoding && encoding !== 'utf-8') {
      const fault = encoding === 'utf-8-bom' ? 'starts with a byte-order mark' : 'is UTF-16';
      reporter.error(
        'mcm-encoding',
        FILE_START,
        `this file ${fault}, so ${refusalOf(kind, rules)}; save it as plain UTF-8`,
      );
    }
    return reporter;
  }

  /** A file that cannot be read is empty, and has that as its finding. */
  private open(path: string): [Reporter, Encoding | undefined] {
    let reporter: Reporter;
    try {
      reporter = new Reporter(this.files.text(path, this.codePage).source);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      reporter = new Reporter(new SourceFile(path, ''));
      reporter.diagnostics.push(error.diagnostic);
    }
    this.reporters.push(reporter);
    return [reporter, unlessFaulty(() => encodingOf(this.files.bytes(path)))];
  }
}
