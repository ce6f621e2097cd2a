import { formatOfHeader } from '../plugin/header';
import type { Mod } from '../project/mod';
import { readModPlugins } from '../project/plugins/mod-plugins';
import { PLUGIN_TEXT, pluginNameOf } from '../project/plugins/plugin-files';
import { type Diagnostic, InputError } from '../text/diagnostic';
import { checkPlugin } from './check-plugin';
import type { Checker } from './checker';

export const PLUGIN_CHECKER: Checker = { noun: 'plugin', find, check };

function find(mod: Mod): string[] {
  const asked = mod.onlyFile && pluginNameOf(mod.onlyFile).toLowerCase();
  return mod.data.plugins.filter((path) =>
    asked ? pluginNameOf(path).toLowerCase() === asked : !isOfEarlierGame(path, mod),
  );
}

/** Mods that have menu XML have such plugins, and nothing is wrong with them. */
function isOfEarlierGame(path: string, { files }: Mod): boolean {
  try {
    if (!PLUGIN_TEXT.test(path)) formatOfHeader(files.open(path).read(0, 64), path);
    return false;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.diagnostic.code === 'earlier-game';
  }
}

function check(mod: Mod, files: readonly string[]): Diagnostic[] {
  const plugins = readModPlugins(mod);
  const findings = [...plugins.warnings, ...files.flatMap((path) => checkPlugin(path, plugins, mod))];
  // That is a fact about the checkout, and no fault of the mod.
  return findings.map((finding) =>
    finding.code === 'plugin-not-fetched' ? { ...finding, severity: 'warning' } : finding,
  );
}
