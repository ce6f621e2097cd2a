import { compile, readPex } from '../../src/index';

export const GAME_IDS = ['skyrim', 'fallout4', 'starfield'] as const;

/** Compiles one script named Case, in memory. */
export function compileCase(source, game, options = {}) {
  return compile({ 'Case.psc': source }, { game, timestamp: 0, ...options });
}

export function codesOf({ diagnostics }) {
  return diagnostics.map(({ code }) => code);
}

/** The `.pex` of a script that must compile. */
export function pexOf(source, game, options = {}) {
  const { files, diagnostics } = compileCase(source, game, options);
  if (!files[0]) throw new Error(diagnostics.map(({ line, message }) => `line ${line}: ${message}`).join('\n'));
  return readPex(files[0].bytes);
}

/** A script with one function, whose body starts on line 3. */
export function inFunction(body, parameters = '') {
  return `Scriptname Case\nFunction F(${parameters})\n${body}\nEndFunction\n`;
}
