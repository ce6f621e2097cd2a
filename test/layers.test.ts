import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readText, repositoryPath } from './support/repository';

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
  'src/vm/egg.ts': './hen',
  'src/vm/hen.ts': './egg',
};

test('the linter rejects exactly the imports that break the layers or form a cycle', () => {
  const folder = mkdtempSync(join(tmpdir(), 'sedge-layers-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const config = { ...JSON.parse(readText('biome.json')), $schema: undefined, vcs: undefined };
  writeFileSync(join(folder, 'biome.json'), JSON.stringify(config));
  for (const [path, imported] of Object.entries(IMPORTS)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), `import { thing } from '${imported}';\n\nexport const other = thing();\n`);
  }
  const biome = repositoryPath('node_modules/@biomejs/biome/bin/biome');
  const { stdout } = spawnSync(process.execPath, [biome, 'lint', '--reporter=github', 'src'], {
    cwd: folder,
    encoding: 'utf8',
  });
  const rejected = [...stdout.replaceAll('\\', '/').matchAll(/::error title=\S*\/(\w+),file=.*?(src\/[^,]+)/g)];
  expect(rejected.map(([, rule, path]) => `${path} ${rule}`).sort()).toEqual([
    'src/papyrus/impure.ts noNodejsModules',
    'src/papyrus/syntax/upward.ts noRestrictedImports',
    'src/pex/upward.ts noRestrictedImports',
    'src/project/impure.ts noRestrictedImports',
    'src/project/upward.ts noRestrictedImports',
    'src/text/upward.ts noRestrictedImports',
    'src/vm/egg.ts noImportCycles',
    'src/vm/hen.ts noImportCycles',
    'src/world/upward.ts noRestrictedImports',
  ]);
});
