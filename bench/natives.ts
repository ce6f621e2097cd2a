// Counts the calls to the engine in real mods that Sedge simulates. docs/measurements.md has the command and the method.
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { LIBRARY_FEATURES } from '../src/packages/features';
import type { PexInstruction } from '../src/pex/model';
import { Op } from '../src/pex/opcodes';
import { LoadOrder } from '../src/plugin/load-order';
import { declaredName } from '../src/project/imports/import-roots';
import { mcmFeatures } from '../src/project/mcm/features';
import { type Mod, openMod } from '../src/project/mod';
import { unlessFaulty } from '../src/text/diagnostic';
import type { Callable } from '../src/vm/callable';
import { InstalledGame } from '../src/world/core/installed-game';
import { engineFeatures } from '../src/world/features';

interface CallSite {
  readonly name: string;
  readonly support: 'simulated' | 'recorded' | 'missing';
}

/** Events, and what the VM does itself. */
const NOT_CALLS = /^(?:on[a-z]|gotostate$|getstate$)/i;
const LOGGING = /^debug\.trace/i;

/** What an instruction calls, by the declared type of its object. */
function calleeOf(caller: Callable, { op, operands }: PexInstruction): Callable | undefined {
  const { owner, slots } = caller;
  const [first = '', second = ''] = operands.map(({ value }) => String(value).toLowerCase());
  if (op === Op.CallStatic) return owner.program.findClass(first)?.findFunction(second);
  if (op === Op.CallParent) return owner.parent?.findFunction(first);
  if (op !== Op.CallMethod && op !== Op.PropGet && op !== Op.PropSet) return undefined;
  const place = slots.find(({ name }) => name.toLowerCase() === second) ?? owner.findVariable(second);
  const script = second === 'self' ? owner : place && owner.program.findClass(place.type.key);
  if (op === Op.CallMethod) return script?.findFunction(first);
  const accessor = script?.findProperty(first)?.[op === Op.PropGet ? 'getter' : 'setter'];
  // A constant or an auto property asks nothing of the engine.
  const code = accessor?.body.code ?? [];
  return code.length === 0 || code.some((step) => step.op === Op.CallMethod) ? accessor : undefined;
}

function callSitesOf(mod: Mod): { sites: CallSite[]; scripts: number; skipped: number } {
  const { program, engine, natives } = new InstalledGame({
    game: mod.plan.game,
    findScript: (key) => mod.scripts.find(key),
    loadOrder: new LoadOrder([]),
    features: [...engineFeatures(mod.plan.game), ...LIBRARY_FEATURES[mod.plan.game.id], ...mcmFeatures([mod])],
  });
  const names = new Set(mod.plan.scripts.map((path) => declaredName(mod.text(path).source.text).toLowerCase()));
  const own = [...names].filter((name) => !engine.has(name));
  const scripts = own.flatMap((name) => unlessFaulty(() => program.findClass(name)) ?? []);
  const sites = scripts
    .flatMap((script) => script.ownFunctions())
    .flatMap((caller) => caller.body.code.flatMap((step) => unlessFaulty(() => calleeOf(caller, step)) ?? []))
    .filter(({ owner, name }) => engine.has(owner.type.key) && !NOT_CALLS.test(name))
    .map(({ fullName }): CallSite => {
      return { name: fullName, support: natives.get(fullName.toLowerCase())?.support ?? 'missing' };
    });
  return { sites, scripts: scripts.length, skipped: own.length - scripts.length };
}

function row(label: string, sites: readonly CallSite[]): Record<string, string | number> {
  const share = (...kinds: string[]): string =>
    `${((100 * sites.filter(({ support }) => kinds.includes(support)).length) / (sites.length || 1)).toFixed(1)}%`;
  return {
    '': label,
    calls: sites.length,
    simulated: share('simulated'),
    'or recorded': share('simulated', 'recorded'),
  };
}

function mostCalled(sites: readonly CallSite[], support: CallSite['support'], limit: number): string {
  const counts = new Map<string, number>();
  for (const site of sites) if (site.support === support) counts.set(site.name, (counts.get(site.name) ?? 0) + 1);
  const ranked = [...counts].sort(([a, many], [b, more]) => more - many || a.localeCompare(b)).slice(0, limit);
  return ranked.map(([name, count]) => `${name} ${count}`).join(', ');
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    game: { type: 'string' },
    import: { type: 'string', short: 'i', multiple: true },
    top: { type: 'string', default: '40' },
  },
});
if (positionals.length === 0) {
  console.error('Usage: node scripts/run-ts.mjs bench/natives.ts [--game GAME] [-i FOLDER]... [--top N] MOD...');
  process.exit(1);
}

const options = { currentFolder: process.cwd(), environment: process.env, game: values.game, imports: values.import };
const all: CallSite[] = [];
const rows = [];
for (const folder of positionals) {
  const { sites, scripts, skipped } = callSitesOf(await openMod(folder, options));
  const label = basename(folder.replace(/([\\/](data|scripts|source|user|src))+[\\/]?$/i, ''));
  rows.push({ ...row(label, sites), scripts, 'do not compile': skipped });
  for (const site of sites) all.push(site);
}
const unlogged = all.filter(({ name }) => !LOGGING.test(name));
console.table([...rows, row('all', all), row('all but Debug.Trace*', unlogged)]);
console.log(`\nMost called of the missing: ${mostCalled(all, 'missing', Number(values.top))}`);
console.log(`\nMost called of the recorded: ${mostCalled(all, 'recorded', Number(values.top))}`);
