import { checkPage } from '../../mcm/check/page-findings';
import { checkTranslated } from '../../mcm/check/translation-findings';
import { checkValue } from '../../mcm/check/value-findings';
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
import { readModPlugins } from '../../project/plugins/mod-plugins';
import { sameName } from '../../text/caseless';
import { byPosition, type Diagnostic } from '../../text/diagnostic';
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
  const targets = new Targets(mod, folders.length > 0 ? readModPlugins(mod).loadOrder : new LoadOrder([]), rules);
  const noPlayer = new FilesInMemory();
  const ids = new Map(
    folders.map(({ name, defaults }) => [
      name.toLowerCase(),
      new Map(defaults?.entries.map(({ id }) => [id.toLowerCase(), id])),
    ]),
  );
  const shared = { rules, settings: new Settings(mcm, noPlayer, () => {}), bindings: new KeyBindings(mcm, noPlayer) };

  for (const folder of folders) {
    const { config, configReporter: reporter, keybindsFile, name } = folder;
    const own = rules.layout === 'columns' ? targets.ownQuestOf(name) : undefined;
    if (config && reporter) {
      const members = new MemberChecker(targets, own, reporter, rules);
      const context = { ...shared, reporter, idsOf: (modName: string) => ids.get(modName.toLowerCase()) };
      checkModName(config.json, folder, own, reporter, mcm, 'config');
      if (own) checkQuest(config, own, targets, reporter);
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
    checkTranslated(keybindsFile.json, name, mcm, keybindsFile.reporter);
  }
  const findings = mcm.reporters.flatMap(({ diagnostics }) => diagnostics.toSorted(byPosition));
  return { findings, namedScripts: targets.namedScripts };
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
