import { cpSync } from 'node:fs';
import { expect } from 'vitest';
import { browserTest, startPreview } from '../support/browser';
import { eventually } from '../support/eventually';
import { Mod } from '../support/mod';
import { repositoryPath } from '../support/repository';
import { config, FOLDER, setting, utf16 } from './fixtures';

const PLAYER_INI = 'MCM/Settings/Camp.ini';

browserTest('with only a config, each Skyrim control works by keyboard, and a broken file recovers', async (page) => {
  const labelled = (text, ...args: Parameters<typeof setting>) => ({ ...setting(...args), text });
  const good = config(
    [
      {
        type: 'toggle',
        text: '$Lit',
        groupControl: 1,
        valueOptions: { sourceType: 'PropertyValueBool', propertyName: 'Lit' },
      },
      {
        ...labelled('Logs', 'slider', 'iLogs:Main', { min: 0, max: 9, step: 1 }),
        groupCondition: 1,
        help: 'Now {value}',
      },
      labelled('Wood', 'enum', 'iWood:Main', { options: ['Ash', 'Oak'] }),
      labelled('Size', 'stepper', 'iSize:Main', { options: ['Small', 'Large'] }),
      labelled('Glow', 'color', 'rGlow:Main'),
      labelled('Key', 'keymap', 'iKey:Main'),
      labelled('Name', 'input', 'sName:Main'),
    ],
    { cursorFillMode: 'topToBottom' },
  );
  const mod = new Mod({
    [`${FOLDER}/config.json`]: good,
    [`${FOLDER}/settings.ini`]: '[Main]\niLogs=3\niWood=0\niSize=0\nrGlow=0,0,0\niKey=-1\nsName=\n',
    [PLAYER_INI]: utf16('; Mine, é\n[Main]\niLogs = 4\n'),
    'Interface/Translations/Camp_english.txt': utf16('$Lit\tLit'),
    'Interface/Translations/Camp_french.txt': utf16('$Lit\tAllumé'),
  });
  await page.goto((await startPreview(mod)).url);
  const row = (name) => page.locator('.mcm-control', { hasText: name });
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const inDialog = async (use) => {
    await press('ArrowDown', 'Enter');
    await page.getByRole('dialog').waitFor();
    await use();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
  };

  await eventually(() => row('Logs').isDisabled()).toBe(true);
  await row('Lit').press('Enter');
  await eventually(() => row('Logs').isDisabled()).toBe(false);
  await inDialog(() => press('ArrowRight', 'ArrowRight', 'Enter'));
  await page.getByText('Now 6').waitFor();
  await inDialog(() => press('ArrowDown', 'Enter'));
  await press('ArrowDown', 'Enter');
  await inDialog(() =>
    page
      .getByRole('textbox')
      .first()
      .fill('#ff8001')
      .then(() => press('Enter')),
  );
  await inDialog(() => press('KeyG'));
  await inDialog(() => page.keyboard.type('Hearth\n'));
  const written = '; Mine, é\n[Main]\niLogs = 6\niWood=1\niSize=1\nrGlow=255,128,1\niKey=34\nsName=Hearth\n';
  expect(mod.bytes(PLAYER_INI)).toEqual(utf16(written));
  await row('Logs').press('r');
  await eventually(() => row('Logs').innerText()).toMatch(/3$/);

  const isLit = () => page.getByRole('switch').isChecked();
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByRole('button', { name: 'New game' }).click();
  await eventually(isLit).toBe(false);
  expect(await row('Wood').textContent()).toContain('Oak');
  await page.getByRole('button', { name: 'Load' }).click();
  await eventually(isLit).toBe(true);
  await page.getByLabel('Language').selectOption('french');
  await row('Allumé').waitFor();

  mod.write({ [`${FOLDER}/config.json`]: good.replace('\n]', ',\n]') });
  await eventually(() => page.getByRole('alert').innerText()).toMatch(
    /config\.json:8\s+this comma has nothing after it/,
  );
  mod.write({ [`${FOLDER}/config.json`]: good.replace('"Wood"', '"Timber"') });
  await row('Timber').waitFor();
});

browserTest("Fallout 4's controls work by mouse, and a mod's text stays text", async (page) => {
  const attack =
    '<img src=x onerror="window.ran=1"><script>window.ran=1</script><a href="javascript:window.ran=1">Link</a>';
  const controls = [
    { type: 'text', html: true, text: `<p align="center"><font color="#ff0000"><b>Red</b></font></p>${attack}` },
    { type: 'text', text: attack },
    {
      type: 'hiddenSwitcher',
      groupControl: 1,
      valueOptions: { sourceType: 'GlobalValue', sourceForm: 'Camp.esp|800' },
    },
    { ...setting('slider', 'fHeat:Main', { min: 0, max: 1, step: 0.25 }), groupCondition: 1, help: attack },
    setting('dropdown', 'iWood:Main', { options: [attack, 'Oak'] }),
    { type: 'hotkey', id: 'light', text: 'Light' },
    setting('stepper', 'iSize:Main', { options: ['Small', 'Medium', 'Large'] }),
    setting('textinput', 'sName:Main'),
  ];
  const action = { type: 'CallGlobalFunction', script: 'Camp', function: 'Light' };
  const mod = new Mod({
    [`${FOLDER}/config.json`]: config(controls, { displayName: attack }),
    [`${FOLDER}/settings.ini`]: '[Main]\nfHeat=0\niWood=0\niSize=1\nsName=<b>x</b>\n',
    [`${FOLDER}/keybinds.json`]: JSON.stringify({
      modName: 'Camp',
      keybinds: [{ id: 'light', desc: 'Light', action }],
    }),
  });
  await page.goto((await startPreview(mod)).url);
  const style = await page
    .getByText('Red', { exact: true })
    .evaluate((run) => [run.style.color, run.parentElement.style.textAlign]);
  expect(style).toEqual(['rgb(255, 0, 0)', 'center']);
  await page.getByText(attack).waitFor();

  await page.getByRole('slider').click();
  await page.getByLabel('Group 1').click();
  await page.getByRole('slider').waitFor({ state: 'detached' });
  await page.getByRole('button', { name: /iWood/ }).click();
  await page.getByRole('option', { name: 'Oak' }).click();
  await page.getByRole('button', { name: /Light/ }).click();
  await page.getByRole('dialog').waitFor();
  await page.keyboard.press('Control+KeyL');
  await page.getByRole('button', { name: /Ctrl\+L/ }).waitFor();
  expect(mod.text(PLAYER_INI)).toMatch(/^; Made by sedge preview.*\s+\[Main]\r\nfHeat=0.500000\r\niWood=1\r\n$/);
  expect(JSON.parse(mod.text('MCM/Settings/keybinds.json')).keybinds).toEqual([
    { keycode: 76, modifiers: 2, modName: 'Camp', id: 'light' },
  ]);

  for (const [arrow, size] of [
    ['Previous', 'Small'],
    ['Next', 'Medium'],
  ]) {
    await page.getByTitle(arrow).click();
    await page.locator('.mcm-control', { hasText: size }).waitFor();
  }
  await page.getByRole('tabpanel').getByText('<b>x</b>').waitFor();

  await page.getByRole('button', { name: 'Close menu' }).click();
  await page.getByText('The menu is closed').waitFor();
  await page.keyboard.press('Control+KeyL');
  await eventually(() => page.getByRole('log').innerText()).toContain('Camp.Light');
  expect(await page.getByRole('log').innerText()).not.toContain('The mod has changed');
  expect(
    await page.evaluate(() => [window.ran, document.querySelectorAll('main img, main a, main script').length]),
  ).toEqual([undefined, 0]);

  mod.write({ [`${FOLDER}/keybinds.json`]: '{' });
  await page.getByRole('button', { name: 'Open menu' }).click();
  await eventually(() => page.getByLabel('The same in every save').innerText()).toMatch(/Ctrl\+L.*it runs nothing/s);
});

browserTest(
  "a slider reaches the script and the INI, and its value outlasts a restart; a save's values do not",
  async (page) => {
    const mod = new Mod();
    cpSync(repositoryPath('test/packages/mcm/skyrim'), mod.root, { recursive: true });
    const row = (name) => page.locator('.mcm-control', { hasText: name });
    const log = () => page.getByRole('log').innerText();
    const choose = (name) => page.getByRole('button', { name, exact: true }).click();
    const first = await startPreview(mod, '--game', 'skyrim');
    await page.goto(`${first.url}#mcm/Camp`);

    await row('warm').click();
    const { x, y, width, height } = await page.getByRole('slider').boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width, y + height / 2);
    await page.mouse.up();
    await choose('Accept');
    await eventually(log).toContain('OnSettingChange("fHeat:Main")\n\nchanged fHeat:Main');
    expect(mod.text(PLAYER_INI)).toBe('[Main]\niMine=2\niOnlyMine=7\nfHeat=1.000000\n');

    await choose('Saved');
    await row('Smoky').click();
    await choose('Save');
    await choose('New game');
    await eventually(log).toContain('New game');
    expect(await row('Smoky').isChecked()).toBe(false);
    await choose('Load');
    await eventually(() => row('Smoky').isChecked()).toBe(true);

    await page.getByLabel('Menu', { exact: true }).selectOption({ label: 'Tent' });
    await row('Pitched').click();
    await page.getByRole('tabpanel').getByText('TentMenu.IsPitched').waitFor();
    await row('Strike').click();
    await choose('Cancel');
    await eventually(() => row('Strike').textContent()).toMatch(/False/);
    expect(await log()).not.toContain('The mod has changed');

    const tent = mod.text('TentMenu.psc');
    mod.write({ 'TentMenu.psc': tent.replace('AddHeaderOption("Tent")', 'AddHeaderOptoin("Tent")') });
    await eventually(() => page.getByRole('alert').innerText()).toContain('did you mean AddHeaderOption?');
    mod.write({ 'TentMenu.psc': tent.replace('AddHeaderOption("Tent")', 'AddHeaderOption("Yurt")') });
    await page.getByRole('heading', { name: 'Yurt' }).waitFor();

    await first.kill();
    await page.goto(`${(await startPreview(mod, '--game', 'skyrim')).url}#mcm/Camp`);
    expect(await row('warm').textContent()).toBe('1.00 warm');
    await choose('Saved');
    expect(await row('Smoky').isChecked()).toBe(false);
  },
);

browserTest("the example's menu does what the player means, or says why it cannot", async (page) => {
  const mod = new Mod();
  cpSync(repositoryPath('examples/toll-bridge'), mod.root, { recursive: true });
  const server = await startPreview(mod, '--test', 'tollbridgemenutest.TestRemindersGoOnAfterALoad');
  await page.goto(server.url);
  const row = (name) => page.locator('.mcm-control', { hasText: name });
  const isOn = (name) => eventually(() => row(name).isChecked());
  const choose = (name) => page.getByRole('button', { name, exact: true }).click();
  const log = () => page.getByRole('log').innerText();
  const refusal = () => eventually(() => page.locator('.refusal').innerText());

  // It starts where the test ended, with the test's settings, which never reach the disk.
  await row('2.0 hours').waitFor();
  await row('Gives a name').click();
  await isOn('Gives a name').toBe(false);
  expect(mod.list('MCM').join()).not.toContain('Settings');
  await page.getByLabel('Start from').selectOption('');
  await isOn('Remind me').toBe(false);

  // The mouse and the keys share one row.
  await row('Remind me').click();
  await row('Gives a name').click();
  await row('Remind me').hover();
  await page.keyboard.press('r');
  await isOn('Remind me').toBe(false);
  expect(await row('Gives a name').isChecked()).toBe(false);
  await row('Gives a name').hover();
  await choose('Reset to default');
  await isOn('Gives a name').toBe(true);

  // A dialog keeps its keys through a click outside it, and a closed menu leaves Space to the game.
  await row('Ask the toll').click();
  await page.getByRole('dialog').click({ position: { x: 5, y: 5 } });
  await page.getByRole('log').click();
  await page.keyboard.press('Enter');
  await row('Enter').waitFor();
  await choose('Close menu');
  await page.getByText('The menu is closed').waitFor();
  await page.keyboard.press('Space');
  await page.keyboard.press('Enter');
  await eventually(log).toContain('10 gold to cross');
  await choose('Open menu');

  // A second tab takes the game over, and the first keeps its page.
  await row('Remind me').click();
  await isOn('Remind me').toBe(true);
  const other = await page.context().browser().newPage();
  await other.goto(server.url);
  await other.getByRole('button', { name: 'Ledger' }).click();
  await other.locator('.mcm-control', { hasText: 'Taken so far' }).waitFor();
  await choose('Play here');
  await isOn('Remind me').toBe(true);
  await other.close();

  // Neither a build nor an edit of a test or a note starts a new game.
  const test = 'Tests/TollBridgeTest.psc';
  expect(mod.sedge('build').status).toBe(0);
  mod.write({ 'notes.txt': 'Raise the toll', [test]: `${mod.text(test)}\nFunction TestLater()\nEndFunction\n` });
  await page.getByRole('option', { name: 'TollBridgeTest.TestLater' }).waitFor({ state: 'attached' });
  expect([await row('Remind me').isChecked(), await log()]).toEqual([true, expect.not.stringContaining('has changed')]);

  // A script's own error comes before what it does to the plugin, and the save outlasts the fault.
  await choose('Save');
  await eventually(log).toContain('Game saved');
  const script = 'Source/Scripts/TollBridgeMenu.psc';
  const sound = mod.text(script);
  mod.write({ [script]: sound.replace('Property Ledger', 'Proprety Ledger') });
  await eventually(() => page.locator('.mcm-banner').innerText()).toContain(`${script}:4`);
  await choose('Load');
  await refusal().toContain('Not loaded');
  await choose('Save');
  await refusal().toContain('Not saved');
  mod.write({ [script]: sound });
  await page.locator('.mcm-banner').waitFor({ state: 'detached' });
  await choose('Load');
  await isOn('Remind me').toBe(true);

  await server.kill();
  await row('Remind me').click();
  await refusal().toContain('The preview has stopped');
});
