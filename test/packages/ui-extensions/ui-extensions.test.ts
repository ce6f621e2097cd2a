import { expect, test } from 'vitest';
import { failuresOf, subjectTests } from '../../support/papyrus-tests';

await subjectTests('packages/ui-extensions');

test('a menu with no answer, or a wrong one, fails the test and tells the choices', async () => {
  const list = 'UIListMenu list = UIExtensions.GetMenu("UIListMenu") as UIListMenu\nlist.AddEntryItem("Stew")\n';
  expect(
    await failuresOf([
      `${list}list.OpenMenu()`,
      `${list}SedgePlayer.AnswerMessage(1)\nlist.OpenMenu()`,
      'UIExtensions.OpenMenu("UITextEntryMenu")',
      'UIExtensions.OpenMenu("UIMagicMenu")',
    ]),
  ).toEqual([
    'UIListMenu waits for a choice (0 "Stew"); call SedgePlayer.AnswerMessage first',
    '1 is no answer to UIListMenu, whose choices are: 0 "Stew"',
    'UITextEntryMenu waits for text; call SedgePlayer.AnswerText first',
    "UIExtensions' UIMagicMenu is not simulated",
  ]);
});
