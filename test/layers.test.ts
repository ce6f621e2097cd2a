import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readText, repositoryPath } from './support/repository';
import { foldersIn } from './support/suites';

const FIELDS_RULE = 'scripts/named-fields.grit';
const IMPORTS = {
  'src/text/upward.ts': '../games/games',
  'src/pex/upward.ts': '../papyrus/compiler',
  'src/papyrus/syntax/upward.ts': '../../project/mod',
  'src/project/upward.ts': '../cli/main',
  'src/papyrus/impure.ts': 'node:fs',
  'src/papyrus/allowed.ts': '../pex/model',
  'src/project/impure.ts': 'node:fs',
  'src/host/allowed.ts': 'node:fs',
  'src/world/upward.ts': '../packages/features',
  'src/world/core/egg.ts': './hen',
  'src/world/core/hen.ts': './egg',
  'src/world/core/upward.ts': '../features',
  'src/world/actors/upward.ts': '../../packages/features',
  'src/vm/egg.ts': './hen',
  'src/vm/hen.ts': './egg',
};

/** Each file that the linter refuses, with the rule. */
function rejectedAmong(files: Record<string, string>) {
  const folder = mkdtempSync(join(tmpdir(), 'sedge-layers-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const config = { ...JSON.parse(readText('biome.json')), $schema: undefined, vcs: undefined };
  writeFileSync(join(folder, 'biome.json'), JSON.stringify(config));
  for (const [path, text] of Object.entries({ ...files, [FIELDS_RULE]: readText(FIELDS_RULE) })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const biome = repositoryPath('node_modules/@biomejs/biome/bin/biome');
  const { stdout } = spawnSync(
    process.execPath,
    [biome, 'lint', '--reporter=github', '--max-diagnostics=none', 'src'],
    {
      cwd: folder,
      encoding: 'utf8',
    },
  );
  const rejected = [...stdout.replaceAll('\\', '/').matchAll(/::error title=(?:\S*\/)?(\w+),file=.*?(src\/[^,]+)/g)];
  return rejected.map(([, rule, path]) => `${path} ${rule}`).sort();
}

test('the linter rejects exactly the imports that break the layers or form a cycle', () => {
  const files = Object.entries(IMPORTS).map(([path, from]) => [
    path,
    `import { thing } from '${from}';\n\nexport const other = thing();\n`,
  ]);
  expect(rejectedAmong(Object.fromEntries(files))).toEqual([
    'src/papyrus/impure.ts noNodejsModules',
    'src/papyrus/syntax/upward.ts noRestrictedImports',
    'src/pex/upward.ts noRestrictedImports',
    'src/project/impure.ts noRestrictedImports',
    'src/project/upward.ts noRestrictedImports',
    'src/text/upward.ts noRestrictedImports',
    'src/vm/egg.ts noImportCycles',
    'src/vm/hen.ts noImportCycles',
    'src/world/actors/upward.ts noRestrictedImports',
    'src/world/core/egg.ts noImportCycles',
    'src/world/core/hen.ts noImportCycles',
    'src/world/core/upward.ts noRestrictedImports',
    'src/world/upward.ts noRestrictedImports',
  ]);
});

test('a subject of the world may import, even as types, only those before it in the docs', () => {
  const table = readText('docs/architecture.md').split('## The world')[1].split('\n## ')[0];
  const subjects = [...table.matchAll(/^\| `(\w+)\/`/gm)].map(([, name]) => name);
  expect(subjects.toSorted()).toEqual(foldersIn('src/world'));
  const pairs = subjects.flatMap((from, at) =>
    subjects.map((to, toAt) => ({ path: `src/world/${from}/uses-${to}.ts`, to, isUpward: toAt > at })),
  );
  const files = pairs.map(({ path, to }) => [
    path,
    `import type { Thing } from '../${to}/thing';\n\nexport type Other = Thing;\n`,
  ]);
  expect(rejectedAmong(Object.fromEntries(files))).toEqual(
    pairs.flatMap(({ path, isUpward }) => (isUpward ? `${path} noRestrictedImports` : [])).sort(),
  );
});

test("only plugin/ may reach a record's bytes", () => {
  const reading = (member: string) => `export const first = (form: { record: never }) => form.record?.${member};\n`;
  const files = {
    'src/world/items/raw.ts': reading('raw'),
    'src/testing/fields.ts': reading('fields'),
    'src/world/items/named.ts': reading('values'),
    'src/plugin/own.ts': reading('raw'),
  };
  expect(rejectedAmong(files)).toEqual(['src/testing/fields.ts plugin', 'src/world/items/raw.ts plugin']);
});
