import { expect, test } from 'vitest';
import { resultsOf } from '../../support/papyrus-tests';
import { textsUnder } from '../../support/repository';

const TALK = 'SedgePlayer.Talk(FindForm("AnaRef") as Actor)';
const choose = (part: string) => `SedgePlayer.Choose("${part}")`;

const CASES = {
  skyrim: [
    [[choose('room')], 'no conversation or terminal is open'],
    [[TALK, choose('A room')], 'needs GetItemCount(Gold001) >= 10, but the player has 0. The choices are "Any news'],
    [[TALK, choose('best room')], 'for Room, response 0x000843 "The suite." needs GetItemCount(Gold001) >= 500'],
    [[TALK, choose('secret'), choose('secret')], 'is said only once, and AnaRef has said it'],
    [[TALK, choose('meal'), choose('meal')], 'cannot be said again for 6.0 hours'],
    [[TALK, choose('Thanks')], 'for Thanks, it is on offer only after MoreNews'],
    [[TALK, choose('news'), choose('joke')], 'it is a top-level topic, and the menu is now the links of response'],
    [[TALK, choose('Sigh')], 'no top-level branch starts with it, and no response links to it'],
    [[TALK, choose('Alarm')], 'its quest Urgent is not running'],
    [[TALK.replace('Ana', 'Bo'), choose('joke')], 'all dialogue of Chat needs GetIsAliasRef(Host) == 1, but it is 0'],
    [[TALK, choose('?')], '"?" fits more than one choice: "Any news, Ana?", "A secret?"'],
    [[TALK, choose('dragons')], 'nothing has that text or editor id'],
    [['(FindForm("AnaRef") as Actor).Kill()', TALK], 'cannot talk to AnaRef, who is dead or disabled'],
    [
      ['(FindForm("Drama") as Quest).Start()', '(FindForm("Act") as Scene).Start()', 'PassTime(60)', choose('joke')],
      'Act waits for GetGlobalValue(Cue) == 1, but it is 0 (phase 4)',
    ],
  ],
  fallout4: [
    [[TALK, choose('More caps')], 'needs GetGlobalValue(Trust) >= 1, but it is 0'],
    [
      ['SedgePlayer.UseTerminal(FindForm("Desk"))', choose('Files')],
      'item 2 of Office needs GetGlobalValue(Trust) > 0',
    ],
    [['SedgePlayer.UseTerminal(FindForm("Trust"))'], 'Trust is no terminal'],
  ],
} satisfies Record<string, [string[], string][]>;

test.each(Object.entries(CASES))('a choice that is not on offer says why in %s', async (game, cases) => {
  const mod = [...textsUnder(`test/world/dialogue/${game}-play`, '')].filter(({ name }) => !name.endsWith('Tests.psc'));
  const functions = cases.map(([lines], index) => `Function Test${index}()\n${lines.join('\n')}\nEndFunction\n`);
  const files = Object.fromEntries(mod.map(({ name, text }) => [name, text]));
  const results = await resultsOf(
    { ...files, 'Probe.psc': `Scriptname Probe extends SedgeTest\n${functions.join('')}` },
    { game },
  );
  expect(results.map(({ failures }) => failures[0]?.message)).toEqual(
    cases.map(([, reason]) => expect.stringContaining(reason)),
  );
});
