export const GAME_NUMBERS = { skyrim: 1, fallout4: 2, starfield: 4 };

export function script(header: string, ...lines: string[]) {
  return `${[`Scriptname ${header}`, ...lines].join('\n')}\n`;
}

/** Its one error is a `type-mismatch` on line 3. */
export function broken(name: string) {
  return script(name, 'Function F()', '  Int count = "many"', 'EndFunction');
}

/** A default argument is compiled into its callers, so their code shows which copy of this script they saw. */
export function library(name: string, value: number, body = 'Return n') {
  return script(name, `Int Function Get(Int n = ${value}) Global`, `  ${body}`, 'EndFunction');
}

export function caller(name: string, callee: string) {
  return script(name, 'Int Function Use() Global', `  Return ${callee}.Get()`, 'EndFunction');
}

/** For Fallout 4 and later: one call that `release` removes and one that `final` does. */
export const TRACING = {
  'Log.psc': script(
    'Log',
    'Function Detail() Global DebugOnly',
    'EndFunction',
    'Function Notice() Global BetaOnly',
    'EndFunction',
  ),
  'Traced.psc': script('Traced', 'Function F()', '  Log.Detail()', '  Log.Notice()', 'EndFunction'),
};

/** The root element is on line 2, and each of `lines` has its own from line 3. */
export function project(attributes: string, ...lines: string[]) {
  const root = `<PapyrusProject xmlns="PapyrusProject.xsd" ${attributes}>`;
  return ['<?xml version="1.0"?>', root, ...lines, '</PapyrusProject>', ''].join('\n');
}

export function section(item: 'Import' | 'Folder' | 'Script', ...values: string[]) {
  return `<${item}s>${values.map((value) => `<${item}>${value}</${item}>`).join('')}</${item}s>`;
}

/** Stands for a game's own sources, with a library `Vanilla` that the built-in API lacks. */
export function gameSources(folder: string, value: number) {
  return {
    [`${folder}/Form.psc`]: script('Form'),
    [`${folder}/Debug.psc`]: script('Debug'),
    [`${folder}/Vanilla.psc`]: library('Vanilla', value),
  };
}
