import { afterEach, expect, test } from 'vitest';
import { Editor } from './editor';
import { BIG_CAMP, CAMP, DOOR, HOLD, MODS, OVERSEER, TRIP } from './mods';

const editor = new Editor(MODS, { workspace: 'Sky' });
afterEach(() => {
  editor.closeAll();
  editor.warnings.length = 0;
});

const rename = async (at, newName) => editor.outcome(await editor.send('textDocument/rename', { ...at, newName }));
const replaced = (pattern, name, ...files) =>
  Object.fromEntries(files.map((file) => [file, MODS[file].replace('\ufeff', '').replace(pattern, name)]));

test.each([
  ['a function, with its overrides', CAMP, 'Ig‸nite(akActionRef', /ignite/gi, [CAMP, BIG_CAMP, TRIP]],
  ['a property, and not a comment', BIG_CAMP, 'Lo‸gs', /(?<!; )Logs/g, [CAMP, BIG_CAMP, TRIP]],
  ['a variable', CAMP, 'war‸mth', /warmth/g, [CAMP]],
  [
    'a parameter, with the calls that name it',
    CAMP,
    '-= log‸Count',
    /logCount(?= = 1\)\n\{|\n| = [25])/g,
    [CAMP, TRIP],
  ],
  ['a state, with the strings that name it', CAMP, 'State Bur‸ning', /Burning/g, [CAMP]],
  ['a struct', DOOR, 'Struct Co‸de', /\bCode\b/g, [DOOR, OVERSEER]],
  ['a struct member', OVERSEER, 'dig‸its', /digits/g, [DOOR, OVERSEER]],
  ['a custom event, with its handlers', DOOR, 'CustomEvent Ope‸ned', /Opened/g, [DOOR, OVERSEER]],
  ['a guard', HOLD, 'Guard Cargo‸Guard', /CargoGuard/g, [HOLD]],
])('renames %s', async (_, file, context, pattern, files) => {
  expect(await rename(editor.point(file, context), 'Fresh')).toEqual(replaced(pattern, 'Fresh', ...files));
  expect(editor.warnings).toEqual([]);
});

test('renames a script and its file', async () => {
  const { [CAMP]: moved, ...others } = replaced(/\bCamp\b/g, 'Bivouac', CAMP, BIG_CAMP, TRIP);
  expect(await rename(editor.point(CAMP, 'Scriptname Ca‸mp'), 'Bivouac')).toEqual({
    ...others,
    'Sky/Source/Scripts/Bivouac.psc': moved,
  });
});

test('a renamed script stays in its namespace', async () => {
  const at = editor.point(OVERSEER, 'Va‸ult:Door Property');
  expect(editor.textAt({ ...at.textDocument, range: await editor.send('textDocument/prepareRename', at) })).toBe(
    'Door',
  );
  const { [DOOR]: moved, ...others } = replaced(/\bDoor\b/g, 'Hatch', DOOR, OVERSEER);
  expect(await rename(at, 'Hatch')).toEqual({ ...others, 'Fallout/Scripts/Source/User/Vault/Hatch.psc': moved });
});

test.each([
  ['Burn‸Time', 'BurnTime belongs to Kindling, which is imported'],
  ['Kind‸ling', 'Kindling is imported'],
  ['Event On‸Activate', 'OnActivate belongs to ObjectReference, which is imported'],
  ['Goto‸State', 'is imported'],
  ['Ret‸urn nights', 'no name here'],
])('refuses to rename %s', async (context, reason) => {
  const at = editor.point(CAMP, context);
  await expect(editor.send('textDocument/prepareRename', at)).rejects.toThrow(reason);
  await expect(rename(at, 'Fresh')).rejects.toThrow(reason);
});

test('refuses to rename from inside an imported script', async () => {
  editor.type(CAMP);
  await editor.markers(CAMP);
  await expect(rename(editor.point('Library/Kindling.psc', 'Burn‸Time'), 'Fresh')).rejects.toThrow('imported');
});

test.each([
  ['Lo‸gs -=', 'two words', 'only letters'],
  ['Lo‸gs -=', 'While', 'is a keyword'],
  ['Lo‸gs -=', 'Tinder', 'in Camp.psc, line 6, there is already a property named Tinder'],
  ['Lo‸gs -=', 'Actor', 'is the name of a script'],
  ['Ig‸nite(akActionRef', 'Feast', 'in BigCamp.psc, line 7, Feast is already defined'],
  ['Ig‸nite(akActionRef', 'OnInit', 'an event that the game sends'],
  ['Scriptname Ca‸mp', 'Kindling', 'already a script'],
])('refuses to rename %s to %s', async (context, newName, reason) => {
  await expect(rename(editor.point(CAMP, context), newName)).rejects.toThrow(reason);
});

test('refuses a rename that compiles but changes what a name means', async () => {
  // It would override the engine's function.
  await expect(rename(editor.point(BIG_CAMP, 'Fe‸ast'), 'Delete')).rejects.toThrow(
    'Delete would be taken for another function of ObjectReference',
  );
  // The parameter would be hidden by the inherited property.
  const at = editor.type(BIG_CAMP, 'Scriptname BigCamp extends Camp\nInt Function F(Int n‸)\nReturn n\nEndFunction');
  await expect(rename(at, 'Logs')).rejects.toThrow('Logs would be taken for another property of Camp');
});

test('takes in a script that is not saved yet, and warns of one in a code page', async () => {
  const [fresh, legacy] = ['Sky/Source/Scripts/Fresh.psc', 'Sky/Source/Scripts/Legacy.psc'];
  const calling = (name, callee) => `Scriptname ${name}\nFunction F(BigCamp c)\n;/ é /; c.${callee}()\nEndFunction\n`;
  editor.write({ [legacy]: Buffer.from(calling('Legacy', 'Feast'), 'latin1') });
  editor.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: editor.uri(legacy), type: 1 }] });
  editor.type(fresh, calling('Fresh', 'Feast'));
  const texts = await rename(editor.point(BIG_CAMP, 'Fe‸ast'), 'Dine');
  expect([texts[fresh], texts[legacy]]).toEqual([
    calling('Fresh', 'Dine'),
    calling('Legacy', 'Dine').replace('é', '\ufffd'),
  ]);
  expect(editor.warnings).toEqual([
    'Some changed files are not Unicode, so see that the editor keeps their code page: Legacy.psc.',
  ]);
  editor.remove(legacy);
});

test('a stray copy of a script does not stand in for it', async () => {
  editor.write({ 'Sky/Source/Scripts/Zz.psc': 'Scriptname Camp\nInt Property Logs Auto\n' });
  editor.type('Sky/Source/Scripts/Zz.psc');
  await editor.markers('Sky/Source/Scripts/Zz.psc');
  expect((await rename(editor.point(CAMP, 'Lo‸gs -='), 'Wood'))[TRIP]).toContain('Base.Wood');
  editor.remove('Sky/Source/Scripts/Zz.psc');
});

test('warns of a string or a faulty line that keeps the old name', async () => {
  editor.type(TRIP, 'Scriptname Trip\nFunction F(BigCamp c)\nlost.Feast(\nDebug.Trace("feast")\nEndFunction');
  await rename(editor.point(BIG_CAMP, 'Fe‸ast'), 'Dine');
  expect(editor.warnings).toEqual([
    'Feast is also named in places that the rename does not change: Trip.psc, line 3; Trip.psc, line 4.',
  ]);
});
