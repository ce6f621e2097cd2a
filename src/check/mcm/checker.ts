import { baseName } from '../../data/paths';
import { checkPage } from '../../mcm/check/page-findings';
import { checkTranslated, translatedTexts } from '../../mcm/check/translation-findings';
import { checkTranslationNames, type TranslationOwner } from '../../mcm/check/translation-names';
import { checkValue } from '../../mcm/check/value-findings';
import { checkMinVersion } from '../../mcm/check/version-findings';
import { allControls, allPages, type Config } from '../../mcm/files/config';
import { filesOf, findMcmPaths } from '../../mcm/files/find-files';
import type { Json } from '../../mcm/files/json';
import { FilesInMemory } from '../../mcm/files/mcm-files';
import { refusalOf } from '../../mcm/files/read-config';
import { type ReadFolder, type ReadMcm, readMcm, tellRules } from '../../mcm/files/read-files';
import { stemOf } from '../../mcm/host';
import { KeyBindings } from '../../mcm/key-bindings';
import { Settings } from '../../mcm/settings';
import { typed } from '../../mcm/values';
import { LoadOrder } from '../../plugin/load-order';
import type { Mod } from '../../project/mod';
import { allScripts } from '../../project/plan';
import { readModPlugins } from '../../project/plugins/mod-plugins';
import { sameName } from '../../text/caseless';
import { byPosition, type Diagnostic, unlessFaulty } from '../../text/diagnostic';
import type { Reporter } from '../../text/reporter';
import type { Checker } from '../checker';
import { MemberChecker } from './member-findings';
import { type OwnQuest, Targets } from './targets';

export const MCM_CHECKER: Checker = {
  noun: 'MCM file',
  find(mod) {
    return findMcmPaths(mod)
      .flatMap(filesOf)
      .filter((path) => path === (mod.onlyFile ?? path));
  },
  check(mod, files) {
    const wanted = new Set(files);
    return checkEveryRoot(mod).filter(({ file }) => wanted.has(file));
  },
};

function checkEveryRoot(mod: Mod): Diagnostic[] {
  return findMcmPaths(mod).flatMap((paths) => {
    const rules = filesOf(paths).length > 0 && tellRules(mod.plan, paths);
    return rules ? checkMcm(readMcm(paths, rules, mod.plan.settings.codePage), mod).findings : [];
  });
}

/** Adds what the files say of each other, and of the scripts and plugins, to the faults that each has by itself. */
export function checkMcm(mcm: ReadMcm, mod: Mod): { findings: Diagnostic[]; namedScripts: ReadonlySet<string> } {
  const { rules, folders } = mcm;
  const targets = new Targets(
    mod,
    folders.length + mcm.translations.length > 0 ? readModPlugins(mod).loadOrder : new LoadOrder([]),
    rules,
  );
  const noPlayer = new FilesInMemory();
  const ids = new Map(
    folders.map(({ name, defaults }) => [
      name.toLowerCase(),
      new Map(defaults?.entries.map(({ id }) => [id.toLowerCase(), id])),
    ]),
  );
  const shared = {
    rules,
    settings: new Settings(mcm, noPlayer, () => {}),
    bindings: new KeyBindings(mcm, noPlayer),
    hasBrokenKeybinds: (modName: string) =>
      folders.some(({ name, hasBrokenKeybinds }) => hasBrokenKeybinds && sameName(name, modName)),
  };

  for (const folder of folders) {
    const { config, configReporter: reporter, keybindsFile, name } = folder;
    const own = rules.layout === 'columns' ? targets.ownQuestOf(name) : undefined;
    if (config && reporter) {
      const members = new MemberChecker(targets, own, reporter, rules);
      const context = { ...shared, reporter, idsOf: (modName: string) => ids.get(modName.toLowerCase()) };
      checkModName(config.json, folder, own, reporter, mcm, 'config');
      if (own) checkQuest(config, own, targets, reporter);
      if (rules.isStrict) checkMinVersion(config, reporter);
      for (const page of allPages(config)) checkPage(page, config, reporter, rules);
      for (const control of allControls(config)) {
        checkValue(control, context);
        members.control(control);
      }
      checkTranslated(config.json, name, mcm, reporter);
    }
    if (!keybindsFile) continue;
    const members = new MemberChecker(targets, undefined, keybindsFile.reporter, rules);
    checkModName(keybindsFile.json, folder, own, keybindsFile.reporter, mcm, 'keybinds');
    for (const { action, json } of folder.keybinds) {
      if (!action || !json.get('action')) continue;
      if (action.type === 'CallFunction' && action.form === undefined && rules.isStrict)
        keybindsFile.reporter.warning(
          'mcm-form',
          action.json,
          'a keybind has no quest to fall back on, so without a form it does nothing',
        );
      else members.action(action, typed('int', 0));
    }
    checkKeybindsReached(folder, keybindsFile.reporter);
    checkTranslated(keybindsFile.json, name, mcm, keybindsFile.reporter);
  }
  checkTranslationNames(mcm, translationOwner(mcm, mod, targets.loadOrder));
  const findings = mcm.reporters.flatMap(({ diagnostics }) => diagnostics.toSorted(byPosition));
  return { findings, namedScripts: targets.namedScripts };
}

/** A key control gives its key to the keybind of the same id only if it has no store of its own. */
function checkKeybindsReached({ config, keybinds }: ReadFolder, reporter: Reporter): void {
  const controls = config ? allControls(config).filter(({ json }) => json.text('type') === 'keymap') : [];
  for (const { id, json } of keybinds) {
    const namesakes = controls.filter((control) => sameName(control.id, id));
    if (namesakes.length === 0 || namesakes.some(({ source }) => !source)) continue;
    const fault = `the control ${id} keeps its key where its sourceType says, so this keybind never gets one`;
    reporter.warning('mcm-keybind', json.at('id'), fault, { hint: "remove the control's sourceType" });
  }
}

/** MCM Helper finds a config by the name of its plugin, so there the folder tells that name if the plugin is not here. */
function translationOwner({ rules, folders }: ReadMcm, mod: Mod, { plugins }: LoadOrder): TranslationOwner {
  const files = [...mod.data.plugins, ...plugins.map(({ name }) => name)];
  const names = files.map((path) => stemOf(baseName(path).replace(/\.jsonc?$/i, '')));
  const configs = folders.flatMap(({ config }) => config?.json ?? []);
  const inScript = (path: string): string[] =>
    unlessFaulty(() => mod.text(path))?.source.text.match(/(?<=")\$[^"\r\n]+/g) ?? [];
  return {
    plugins: names.length === 0 && rules.isStrict ? folders.map(({ name }) => name) : names,
    masters: [
      ...plugins.flatMap(({ masters }) => masters),
      ...configs.flatMap((json) => json.texts('pluginRequirements')),
    ].map(stemOf),
    usedTexts: () => [...configs.flatMap(translatedTexts), ...allScripts(mod.plan).flatMap(inScript)],
  };
}

/** Windows finds the folder in any letter case, but MCM Helper compares the name with its plugin's exactly. */
function checkModName(
  json: Json,
  folder: ReadFolder,
  own: OwnQuest | undefined,
  reporter: Reporter,
  { rules }: ReadMcm,
  file: 'config' | 'keybinds',
): void {
  const written = json.text('modName');
  const expected = own?.record ? stemOf(own.record.form.plugin) : folder.name;
  if (written === undefined || written === expected) return;
  const fault = `modName must be "${expected}", as the ${own?.record ? 'plugin' : 'folder'} is named`;
  if (rules.isStrict) reporter.error('mcm-mod-name', json.at('modName'), `${fault}, so ${refusalOf(file, rules)}`);
  else if (file === 'config' ? folder.defaults : !sameName(stemOf(written), expected))
    reporter.warning(
      'mcm-mod-name',
      json.at('modName'),
      `${fault}, or MCM does not find the mod's ${file === 'config' ? 'settings' : file}`,
    );
}

function checkQuest({ json, modName }: Config, own: OwnQuest, targets: Targets, reporter: Reporter): void {
  const { plugins } = targets.loadOrder;
  if (own.record || plugins.length === 0) return;
  const plugin = plugins.find(({ name }) => sameName(stemOf(name), modName));
  const quests = plugin?.records.filter(({ signature }) => signature === 'QUST') ?? [];
  if (quests.some((quest) => targets.hasUnknownScripts(quest))) return;
  const fault = plugin
    ? `no quest of ${plugin.name} has a script that extends MCM_ConfigBase`
    : `the mod has no plugin named ${modName}`;
  reporter.warning('mcm-no-quest', json.at('modName'), `${fault}, so this menu never appears`);
}
