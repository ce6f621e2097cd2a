import { expect, test } from 'vitest';
import { Editor } from './editor';
import { MODS } from './mods';

const editor = new Editor(MODS);
const FILES = {
  skyrim: 'Sky/Source/Scripts/Draft.psc',
  fallout4: 'Fallout/Scripts/Source/User/Draft.psc',
  starfield: 'Star/Papyrus/Draft.psc',
};

async function itemsFor(text, game = 'skyrim', parent = 'ObjectReference') {
  const at = editor.type(FILES[game], `Scriptname Draft extends ${parent}\n${text}\n`);
  return (await editor.send('textDocument/completion', at)).items;
}

const inBody = (body) => `Camp Property Site Auto\nInt secret\nFunction F(Actor who, Int[] list)\n${body}\nEndFunction`;

/** The text, the game, what must be offered and what must not. */
const CASES = [
  [inBody('who.‸'), 'skyrim', 'GetActorValue Disable GetFormID GotoState', 'Trace Int who'],
  [inBody('If who.GetRace().HasKey‸'), 'skyrim', 'HasKeyword', 'IsSneaking'],
  [inBody('Debug.Trace("é" + Site.‸'), 'skyrim', 'Logs Tinder Ignite', 'warmth Cost'],
  [inBody('Int x = 1 + \\\n  (who as Camp).Tinder.‸'), 'skyrim', 'BurnTime', 'Logs'],
  [inBody('Camp[] all\nall[list[0]].‸'), 'skyrim', 'Logs', 'Length'],
  [inBody('Camp.‸'), 'skyrim', 'Cost', 'Logs Ignite'],
  [inBody('GAME.getplayer().‸'), 'skyrim', 'IsSneaking', 'GetPlayer'],
  [inBody('list.‸'), 'skyrim', 'Length Find RFind', 'Add'],
  [inBody('list.‸'), 'fallout4', 'Length Add', 'FindStruct'],
  [
    inBody('Int a\nIf a\n  Int gone\nEndIf\nWhile a\n  Int b\n  ‸\n  Int later\nEndWhile'),
    'skyrim',
    'a b who Site secret F Disable Self EndWhile Debug Int',
    'gone later EndIf',
  ],
  [inBody('Int a = Ki‸'), 'skyrim', 'Kindling', 'If Camp who'],
  [inBody('Int a = ‸'), 'skyrim', 'who True Game', 'If Kindling'],
  [inBody('who as ‸'), 'skyrim', 'Camp Actor Float', 'who Var'],
  [inBody('Site.Ignite(who, ‸'), 'skyrim', 'logCount= secret', 'who='],
  ['Int secret\nFunction G() Global\n‸\nEndFunction\nFunction M()\nEndFunction', 'skyrim', 'G', 'secret M Self'],
  ['Import Camp\nFunction F()\n‸\nEndFunction', 'skyrim', 'Cost', 'Ignite'],
  ['Function Unclosed(Actor who)\n  If who\n    who.‸', 'skyrim', 'IsSneaking', ''],
  [`${inBody('GotoState("‸')}\nState Busy\nEndState`, 'skyrim', 'Busy', 'who'],
  ['Event OnLoad()\nEndEvent\nEvent On‸', 'skyrim', 'OnActivate OnInit OnUpdate', 'OnLoad Disable'],
  ['Function Mine()\nEndFunction\nState Busy\n  Function ‸\nEndState', 'skyrim', 'Mine', 'OnLoad'],
  ['‸', 'skyrim', 'Function Event State Int Actor OnHit', 'Struct If'],
  ['‸', 'starfield', 'Struct Guard Var', ''],
  ['Actor ‸', 'skyrim', 'Property Function', 'Actor'],
  ['Actor Property Who ‸', 'fallout4', 'Auto Const Mandatory', 'Global Private'],
  ['Function F(Int a, ‸', 'skyrim', 'Actor Bool', 'OnHit'],
  ['Function F() ‸', 'skyrim', 'Global Native', 'Auto DebugOnly'],
  ['Int Property P\nInt Function ‸', 'skyrim', 'Get Set', 'GetFormID'],
  ['Guard Lock1\nInt a RequiresGuard(‸', 'starfield', 'Lock1', 'Const'],
  ['Import ‸', 'skyrim', 'Utility Camp', 'Int'],
  ['Va‸', 'fallout4', 'Vault Var', 'Door'],
  ['Vault:‸', 'fallout4', 'Door', 'Actor'],
  ['Vault:Door:‸', 'fallout4', 'Code', 'Door'],
  ['Function F(Vault:Door gate)\ngate.Codes[0].‸\nEndFunction', 'fallout4', 'digits owner', 'Length'],
  ['Function F(Vault:Door gate)\ngate.Codes.FindStruct("‸\nEndFunction', 'fallout4', 'digits', 'gate'],
  ['Function F(Vault:Door gate)\nRegisterForCustomEvent(gate, "‸")\nEndFunction', 'fallout4', 'Opened', 'OnLoad'],
  ['Event Actor.‸', 'fallout4', 'OnDeath', 'OnActivate'],
  ['Function F(Hold hold1)\nhold1.‸\nEndFunction', 'starfield', 'Stow', 'Jettison'],
  ['Guard Lock1 ProtectsFunctionLogic\nFunction F()\nLockGuard ‸\nEndFunction', 'starfield', 'Lock1', 'F'],
];

test.each(CASES)('completes %j in %s', async (text, game, wanted, unwanted) => {
  const labels = (await itemsFor(text, game)).map(({ label }) => label.replace(' ', ''));
  expect(wanted.split(' ').filter((label) => !labels.includes(label))).toEqual([]);
  expect(unwanted.split(' ').filter((label) => labels.includes(label))).toEqual([]);
});

test.each([
  '; who.‸',
  ';/ a\nwho.‸\n/;',
  'Debug.Trace("who.‸")',
  'Float x = 1.‸',
  'Int x = 12‸',
  'Actor ne‸',
  'nobody.‸',
])('offers nothing in %j', async (body) => expect(await itemsFor(inBody(body))).toEqual([]));

test.each([
  [
    'Event OnAct‸',
    'skyrim',
    'ObjectReference',
    'OnActivate',
    'OnActivate(ObjectReference akActionRef)\n\t$0\nEndEvent',
  ],
  ['Ign‸', 'skyrim', 'Camp', 'Ignite', 'Bool Function Ignite(Actor who, Int logCount = 1)\n\t$0\nEndFunction'],
  ['Event OnAct‸(ObjectReference a)\nEndEvent', 'skyrim', 'Camp', 'OnActivate', undefined],
  ['Event Vault:Door.‸', 'fallout4', 'Quest', 'Opened', 'Opened(Vault:Door akSender, Var[] akArgs)\n\t$0\nEndEvent'],
  ['Uns‸', 'fallout4', 'Vault:Door', 'Unseal', 'Function Unseal(Code given)\n\t$0\nEndFunction'],
  [inBody('Site.‸'), 'skyrim', 'Quest', 'Ignite', 'Ignite($0)'],
  [inBody('who.‸'), 'skyrim', 'Quest', 'IsSneaking', 'IsSneaking()$0'],
])('writes out %j', async (text, game, parent, label, insertText) => {
  const item = (await itemsFor(text, game, parent)).find((candidate) => candidate.label === label);
  expect({ label: item.label, insertText: item.insertText }).toEqual({ label, insertText });
});

test.each([
  ['skyrim', 'Actor', ''],
  ['fallout4', 'Vault:Door', ''],
  ['starfield', 'Actor', ''],
  ['starfield', 'Quest', 'Event ObjectReference.'],
])('every override that is offered in %s to a child of %s compiles', async (game, parent, lead) => {
  const items = (await itemsFor(`${lead}‸`, game, parent)).filter(({ insertText }) => insertText);
  expect(items.length).toBeGreaterThan(20);
  const overrides = items.map(({ insertText }) => lead + insertText.replace('$0', '')).join('\n');
  editor.type(FILES[game], `Scriptname Draft extends ${parent}\n${overrides}\n`);
  expect((await editor.markers(FILES[game])).filter(({ severity }) => severity === 1)).toEqual([]);
});

test('an item has its declaration, and its doc comment once it is resolved', async () => {
  const item = (await itemsFor(inBody('Site.‸'))).find(({ label }) => label === 'Logs');
  expect(item.detail).toBe('Int Property Logs = 3 Auto');
  expect((await editor.send('completionItem/resolve', item)).documentation.value).toBe('How much wood is left.');
});

test('an empty file is offered its own name', async () => {
  const { items } = await editor.send('textDocument/completion', editor.type(FILES.skyrim, 'Scr‸'));
  expect(items.map(({ insertText }) => insertText)).toEqual(['Scriptname Draft$0']);
});

test.each([
  ['Site.Ignite(‸', 'Actor who'],
  ['Site.Ignite(Game.GetPlayer(), (1 + ‸', 'Int logCount = 1'],
  ['Site.Ignite(logCount = 2, who = ‸)', 'Actor who'],
  ['Site.Ignite(who, Camp.Cost(‸))', 'Int nights'],
  ['Debug.Trace("a, b (‸', 'String asTextToPrint'],
  ['list.Find(1, ‸', 'Int aiStartIndex = 0'],
])('signature help in %j marks %j', async (body, parameter) => {
  const at = editor.type(FILES.skyrim, `Scriptname Draft\n${inBody(body)}`);
  const { signatures, activeParameter } = await editor.send('textDocument/signatureHelp', at);
  const [{ label, parameters }] = signatures;
  expect(label.slice(...parameters[activeParameter].label)).toBe(parameter);
});

test('signature help has the doc comment, and ends with the call', async () => {
  const ask = (body) =>
    editor.send('textDocument/signatureHelp', editor.type(FILES.skyrim, `Scriptname Draft\n${inBody(body)}`));
  expect((await ask('Site.Ignite(‸')).signatures[0].documentation.value).toBe('Starts the fire.');
  expect(await ask('Site.Ignite(who)‸')).toBeNull();
});
