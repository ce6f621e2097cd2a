import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gameNamed } from '../../src/games/games';
import { compile } from '../../src/index';
import { formatScript } from '../../src/papyrus/format/format';
import { DEFAULT_STYLE } from '../../src/papyrus/format/style';
import { Lexicon } from '../../src/papyrus/syntax/lexicon';
import { decodeText } from '../../src/text/decode';
import { encodeText } from '../../src/text/encode';
import { replaced, replacedInBytes } from '../../src/text/rewrite';
import { SourceFile } from '../../src/text/source-file';
import { Mod } from '../support/mod';
import { holds } from '../support/property';
import { randomProgram } from '../support/random-program';
import { GAME_IDS } from '../support/scripts';

const LEXICONS = Object.fromEntries(GAME_IDS.map((game) => [game, new Lexicon(gameNamed(game).syntax)]));

function replacements(text, game = 'skyrim', style = {}) {
  return formatScript(new SourceFile('', text), gameNamed(game), LEXICONS[game], { ...DEFAULT_STYLE, ...style });
}

function format(text, game?, style?) {
  const result = replaced(text, replacements(text, game, style));
  expect(replacements(result, game, style)).toEqual([]);
  return result;
}

test.each([
  ['skyrim', 'if(!a||b .F ( 1,x=-2 ) )', 'If (!a || b.F(1, x = -2))'],
  ['skyrim', 'while a [ i ]>=- 1&&-a< b.length - -1', 'While a[i] >= - 1 && -a < b.Length - -1'],
  ['skyrim', 'IF ( self AS actor )==none;why  ', 'If (Self as actor) == None ;why'],
  ['skyrim', 'if parent.F(parent,"a  b"+true)', 'If Parent.F(parent, "a  b" + true)'],
  ['fallout4', 'if a-1>- 1&&b IS Camp : Fire [ ]', 'If a - 1 > -1 && b is Camp:Fire[]'],
  ['fallout4', 'if NEW int [2];/ so /;==a', 'If new Int[2] ;/ so /; == a'],
])('in %s, %s', (game, written, formatted) => {
  const around = (line) =>
    `Scriptname Case\nFunction F()\n${line}\n  End${/^\s*if/i.test(line) ? 'If' : 'While'}\nEndFunction`;
  expect(format(around(written), game)).toBe(around(`  ${formatted}`));
});

const NEAT = `; Above the name.
Scriptname Case extends Quest Hidden
{Two
     lines.}

Struct Hidden
  Int hidden = -1 Hidden
EndStruct

Guard Door
Int count RequiresGuard(Door)
Group Sizes Collapsed
  Int Property Size = 1 Auto Const Mandatory
  Int Property Most = 9 AutoReadOnly
  Int Property Twice
    Int Function Get()
      Return Size * 2
    EndFunction
  EndProperty
EndGroup
Function Outside(Bool a = false) Native

Auto State Open
  Event OnInit()
    {Doc.}
    TryLockGuard(Door)
      If count > 1 && \\
          count < 3
        ; Last in its block.
      ElseIf count
        count = \\
          0
      ; About the Else.
      Else
        ;/ Kept
 as it is. /;
      EndIf
    ElseTryLockGuard Door
      Return
    EndTryLockGuard
  EndEvent
EndState
`;

test('every kind of block is indented, and line ends stay', () => {
  const messy = NEAT.replace(/^ {2,}(?! *lines| *; Last)/gm, '\t')
    .replace('Quest Hidden', 'Quest   hidden \t')
    .replace('Mandatory', 'MANDATORY');
  expect(format(messy, 'starfield')).toBe(NEAT);
  const mixed = (text) => text.replace(/\n/g, '\r\n').replace('Door\r\n', 'Door\r').replace('EndGroup\r', '$&\r');
  expect(format(mixed(messy), 'starfield')).toBe(mixed(NEAT));
});

test('the settings choose the indent and the case of keywords', () => {
  const text = 'Scriptname Case\nEvent OnInit()\n  RETURN\nEndEvent';
  expect(format(text, 'skyrim', { indent: '\t', keywords: 'lower' })).toBe(
    'scriptname Case\nevent OnInit()\n\treturn\nendevent',
  );
  expect(format(text, 'skyrim', { keywords: 'keep' })).toBe(text);
});

test("in a fragment only the author's code changes", () => {
  const fragment = (code, below) => `;BEGIN FRAGMENT CODE - Do not edit anything between this and the end comment
;NEXT FRAGMENT INDEX 1
Scriptname QF_Case Extends Quest Hidden

;BEGIN FRAGMENT Fragment_0
Function Fragment_0()
;BEGIN AUTOCAST TYPE Camp
Quest __temp = self as Quest
;END AUTOCAST
;BEGIN CODE
${code}
;END CODE
EndFunction
;END FRAGMENT

;END FRAGMENT CODE - Do not edit anything between this and the begin comment
${below}`;
  expect(format(fragment('  if a\nStop( )\n endif', 'int  property A  auto'))).toBe(
    fragment('If a\n  Stop()\nEndIf', 'Int Property A Auto'),
  );
});

test('a random program, however it is spaced, formats to one text that compiles as before', () => {
  const bytesOf = (text) => compile({ 'Subject.psc': text }, { game: 'skyrim', timestamp: 0 }).files[0].bytes;
  holds(
    fc.property(randomProgram, fc.array(fc.constantFrom(' ', '\t', '   '), { minLength: 3 }), (text, blanks) => {
      let count = 0;
      const messy = text.replace(/"[^"\n]*"|[(),\n]/g, (part) =>
        part[0] === '"' ? part : blanks[count++ % blanks.length] + part,
      );
      expect(format(messy)).toBe(format(text));
      expect(Buffer.compare(bytesOf(format(messy)), bytesOf(text))).toBe(0);
    }),
    20,
  );
});

test.each([
  ...['utf-8', 'utf-8-bom', 'utf-16le', 'utf-16le-unmarked', 'utf-16be'].map((name) => [
    name,
    (text) => encodeText(text.replaceAll('@', 'é🔥'), name),
  ]),
  ['windows-1251', (text) => Buffer.from(text.replaceAll('@', '\xe6\x98'), 'latin1')],
  // The second byte of the first character is a backslash.
  ['shift_jis', (text) => Buffer.from(text.replaceAll('@', '\xb1\x95\x5c'), 'latin1')],
])('a file in %s keeps its other bytes', (name, encode) => {
  const bytes = encode('scriptname Case ;@\nstring a="@"  ;@');
  const codePage = name === 'shift_jis' ? name : undefined;
  const { text } = decodeText(bytes, '', codePage);
  expect([...replacedInBytes(bytes, text.length, replacements(text), codePage)]).toEqual([
    ...encode('Scriptname Case ;@\nString a = "@" ;@'),
  ]);
});

test('the command follows sedge.json, leaves a broken script alone, and with --check writes nothing', () => {
  const broken = 'scriptname Broken\nint =\n';
  const mod = new Mod({
    'A.psc': 'scriptname A\nevent OnInit()\nreturn\nendevent\n',
    'Broken.psc': broken,
    'sedge.json': '{ "format": { "indent": "tab" } }',
  });
  const before = mod.contents();
  expect(mod.sedge('format', 'A.psc', '--check')).toMatchObject({ status: 1, out: '1 of 1 script would change\n' });
  expect(mod.contents()).toEqual(before);
  const { status, errors } = mod.sedge('format');
  expect([status, mod.text('A.psc'), mod.text('Broken.psc')]).toEqual([
    1,
    'Scriptname A\nEvent OnInit()\n\tReturn\nEndEvent\n',
    broken,
  ]);
  expect(errors).toContain('Broken.psc(2,0): not formatted');
});
