import { rmSync } from 'node:fs';
import { afterEach, expect, test } from 'vitest';
import { eventually } from '../support/eventually';
import { Mod } from '../support/mod';
import { Editor } from './editor';
import { BIG_CAMP, CAMP, MODS, TRIP } from './mods';

const editor = new Editor(MODS);
afterEach(() => editor.closeAll());
const DRAFT = 'Sky/Source/Scripts/Draft.psc';
const inBody = (body) => `Scriptname Draft extends Camp\nFunction F(Actor who)\n${body}\nEndFunction\n`;

test('the findings are those of sedge check', async () => {
  const text = inBody(
    'Int unused\nwho.Kil()\nEndFunction\nEvent OnActivte()\nEndEvent\nFunction G()\nInt spare\nGotoState("Burnig")',
  );
  const mod = new Mod({ ...MODS, [DRAFT]: text });
  const expected = JSON.parse(mod.sedge('check', 'Sky', '--json').out);
  editor.type(DRAFT, text);
  const found = (await editor.markers(DRAFT)).map(({ range: { start }, severity, code, message }) => ({
    file: `<mod>/${DRAFT}`,
    line: start.line + 1,
    column: start.character,
    severity: [undefined, 'error', 'warning', 'info'][severity],
    code,
    message,
  }));
  expect(expected).toMatchObject(found);
  expect(found).toHaveLength(4);
});

test.each([['\n'], ['\r\n'], ['\r'], ['\r\r\n']])(
  'a finding is placed after non-ASCII text and the line end %j',
  async (end) => {
    editor.type(DRAFT, `\ufeff${inBody('; 日本語\nDebug.Trace("é🔥" + whoo)').replaceAll('\n', end)}`);
    expect(await editor.findings(DRAFT)).toEqual(['unknown-name whoo']);
  },
);

test('a finding comes and goes with single keys', async () => {
  const text = inBody('Debug.Trace("🔥" + who)').replaceAll('\n', '\r\n');
  editor.type(DRAFT, text);
  const at = text.lastIndexOf('who');
  editor.splice(DRAFT, at, at, 'x');
  expect(await editor.findings(DRAFT)).toEqual(['unknown-name xwho']);
  editor.splice(DRAFT, at, at + 1, '');
  expect(await editor.findings(DRAFT)).toEqual([]);
});

test('an unsaved change shows in the scripts that it breaks, until it is discarded', async () => {
  editor.type(BIG_CAMP);
  editor.type(CAMP, MODS[CAMP].replaceAll('Logs', 'Wood'));
  await eventually(() => [editor.shown(TRIP), editor.shown(BIG_CAMP)]).toEqual([
    ['unknown-member Logs'],
    ['unknown-name Logs'],
  ]);
  editor.close(CAMP);
  await eventually(() => [editor.shown(TRIP), editor.shown(BIG_CAMP)]).toEqual([[], []]);
});

test('follows scripts that appear, change and go on disk, with no word from the editor', async () => {
  const guest = 'Library/Guest.psc';
  editor.type(DRAFT, inBody('Guest.Greet()'));
  expect(await editor.findings(DRAFT)).toEqual(['unknown-script Guest']);
  editor.write({ [guest]: 'Scriptname Guest\n' });
  await eventually(() => editor.shown(DRAFT)).toEqual(['unknown-function Greet']);
  editor.write({ [guest]: 'Scriptname Guest\nFunction Greet() Global\nEndFunction\n' });
  await eventually(() => editor.shown(DRAFT)).toEqual([]);
  rmSync(editor.path(guest));
  await eventually(() => editor.shown(DRAFT)).toEqual(['unknown-script Guest']);
});

test('a faulty project file is reported, and its scripts are still served', async () => {
  const [project, script] = ['Faulty/Faulty.ppj', 'Faulty/Lone.psc'];
  editor.write({
    [project]: '<PapyrusProject Game="fo4">\n<Nonsense/>\n</PapyrusProject>',
    [script]: 'Scriptname Lone\nVar v\n',
  });
  expect((await editor.send('textDocument/hover', editor.point(script, 'Lo‸ne'))).contents.value).toContain(
    'Scriptname Lone',
  );
  await eventually(() => editor.shown(project)).toEqual(['bad-project <Nonsense/>']);
  expect(editor.shown(script)).toEqual([]);
  editor.write({ [project]: '<PapyrusProject Game="fo4"><Folders><Folder>.</Folder></Folders></PapyrusProject>' });
  await eventually(() => [editor.shown(project), editor.shown(script)]).toEqual([[], []]);
});

test('a script in the home folder does not make a mod of all that is under it', async () => {
  editor.type('Loose.psc', 'Scriptname Loose\nCamp site\n');
  expect(await editor.findings('Loose.psc')).toEqual(['unknown-script Camp']);
});

test('a document that was never saved is checked under whatever name it has', async () => {
  editor.type('untitled:Untitled-1', 'Scriptname Anything\nInt a = "text"\n');
  expect(await editor.findings('untitled:Untitled-1')).toEqual(['type-mismatch "text"']);
});

test.each([
  ['who.GetActorValeu("Health")', 'Change to GetActorValue', 'who.GetActorValue("Health")'],
  ['Debug.Trace("🔥" + Logz)', 'Change to Logs', 'Debug.Trace("🔥" + Logs)'],
  ['Utilty.Wait(1)', 'Change to Utility', 'Utility.Wait(1)'],
  ['Ignite(who, logCont = 1)', 'Change to logCount', 'Ignite(who, logCount = 1)'],
  ['GotoState("Burnig")', 'Change to Burning', 'GotoState("Burning")'],
  ['Logs = who.GetLevel', 'Add ()', 'Logs = who.GetLevel()'],
  ['  Int spare', 'Ignore unused-local on this line', '  ; sedge-ignore unused-local\n  Int spare'],
])('the quick fix for %s', async (body, title, fixed) => {
  const { textDocument } = editor.type(DRAFT, inBody(body));
  const [marker] = await editor.markers(DRAFT);
  const [action] = await editor.send('textDocument/codeAction', {
    textDocument,
    range: marker.range,
    context: { diagnostics: [marker] },
  });
  expect([action.title, editor.outcome(action.edit)[DRAFT]]).toEqual([title, inBody(fixed)]);
  editor.type(DRAFT, inBody(fixed));
  expect(await editor.findings(DRAFT)).toEqual([]);
});

const installed = new Editor(
  {
    'Game/Data/Source/Scripts/Form.psc': 'Scriptname Form\n; As the game has it.\nInt Function GetFormID() Native\n',
    'Mod/Top.psc': 'Scriptname Top extends Form\n',
    'Mod/Parts/Part.psc': 'Scriptname Part extends Top\nInt Function F()\nReturn GetFormID()\nEndFunction\n',
  },
  { words: ['--game', 'skyrim', '--game-dir', 'Game'], workspace: 'Mod' },
);

test('an installed game comes before the built-in API, and a plain folder is one mod', async () => {
  const { contents } = await installed.send('textDocument/hover', installed.point('Mod/Parts/Part.psc', 'Get‸FormID'));
  expect(contents.value).toContain('As the game has it.');
  expect(await installed.findings('Mod/Parts/Part.psc')).toEqual([]);
});

test('the server exits with 0 when it is told to', async () => {
  expect(await installed.send('shutdown')).toBeNull();
  installed.notify('exit');
  expect(await installed.exited).toBe(0);
});
