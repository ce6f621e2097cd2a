import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { LoadOrder } from '../../plugin/load-order';
import { Plugin } from '../../plugin/plugin';
import { type Diagnostic, InputError, inputError } from '../../text/diagnostic';
import { fileError } from '../disk/files';
import { kindOf } from '../disk/folders';
import type { Mod } from '../mod';

/** Room for the largest mods. It is less than the later games' own masters, which are never needed. */
const LARGEST_PLUGIN = 256 << 20;
const PLUGIN_NAME = /^[^.].*\.es[pml]$/i;

export interface ModPlugins {
  /** The plugins that could be read. */
  readonly loadOrder: LoadOrder;
  /** Why each of the others could not. */
  readonly faults: readonly Diagnostic[];
}

/** The files that a mod's plugins are read from. */
export function findPluginFiles(mod: Pick<Mod, 'dataFolder' | 'folders'>): string[] {
  const listing = mod.folders.list(mod.dataFolder);
  const paths = listing.names.filter((name) => PLUGIN_NAME.test(name)).map((name) => listing.child(name));
  return paths.filter((path) => kindOf(path) === 'file').sort();
}

/** Writes nothing, and throws for no fault of a plugin. */
export function readModPlugins(mod: Mod): ModPlugins {
  const plugins: Plugin[] = [];
  const faults: Diagnostic[] = [];
  for (const path of findPluginFiles(mod)) {
    try {
      plugins.push(readPluginFile(path));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error.diagnostic);
    }
  }
  return { loadOrder: new LoadOrder(withoutTwins(plugins)), faults };
}

/** Authors keep an `.esp` copy of their `.esm` or `.esl` to edit, which players never load. */
function withoutTwins(plugins: readonly Plugin[]): Plugin[] {
  const names = new Set(plugins.map(({ name }) => name.toLowerCase()));
  const masters = new Set(plugins.flatMap(({ masters }) => masters.map((name) => name.toLowerCase())));
  return plugins.filter((plugin) => {
    const name = plugin.name.toLowerCase();
    const twins = name.endsWith('.esp') ? ['m', 'l'].map((letter) => name.slice(0, -1) + letter) : [];
    const isTwin = twins.some(
      (twin) => names.has(twin) && !plugin.masters.some((master) => master.toLowerCase() === twin),
    );
    return !isTwin || masters.has(name);
  });
}

export function readPluginFile(path: string): Plugin {
  let bytes: Uint8Array | undefined;
  try {
    if (statSync(path).size <= LARGEST_PLUGIN) bytes = new Uint8Array(readFileSync(path));
  } catch (error) {
    throw fileError('read this file', path, error);
  }
  if (!bytes) throw inputError('too-large', `this plugin is larger than ${LARGEST_PLUGIN >> 20} MB`, path);
  return new Plugin(bytes, basename(path), path);
}
