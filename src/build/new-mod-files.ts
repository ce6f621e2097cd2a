import type { GameProfile } from '../games/profile';
import { type McmRules, mcmRulesOf } from '../mcm/rules';
import { PLUGIN_FORMATS } from '../plugin/formats';
import { SCHEMA_COPY } from './write-plugins';

const SETTING = 'bGreet:General';
const LABEL = 'Greet the player';

/** The texts of a new mod, by path. `stem` is its title as the name of a script can have it. */
export function newModFiles(game: GameProfile, title: string, stem: string): Record<string, string> {
  const sources = game.install.modSourceFolder;
  const plugin = stem + PLUGIN_FORMATS[game.id].written.extension;
  const menu = mcmRulesOf(game.id);
  const hasMenuQuest = menu?.layout === 'columns';
  return {
    [`${stem}.ppj`]: projectFile(game, sources.replaceAll('/', '\\')),
    [`${plugin}.jsonc`]: pluginText(stem, title, hasMenuQuest),
    [`${sources}/${stem}QuestScript.psc`]: questScript(stem, title, menu !== undefined),
    ...(hasMenuQuest && { [`${sources}/${stem}MenuScript.psc`]: menuScript(stem) }),
    ...(menu && {
      [`MCM/Config/${stem}/config.json`]: menuConfig(stem, title, menu),
      [`MCM/Config/${stem}/settings.ini`]: '[General]\nbGreet=1\n',
    }),
    [`Tests/${stem}Tests.psc`]: testScript(stem) + (menu ? menuTest(stem) : ''),
    '.gitignore': `*.pex\n/${plugin}\n/.sedge/\n/coverage/\n/dist/\n${menu ? '/MCM/Settings/\n' : ''}`,
  };
}

function projectFile(game: GameProfile, sources: string): string {
  return `<?xml version="1.0" encoding="utf-8"?>
<PapyrusProject xmlns="PapyrusProject.xsd" Game="${game.projectName}" Flags="${game.flagsFileName}" Output="Scripts">
  <Imports>
    <!-- Add the source folder of each mod that this one uses. -->
    <Import>${sources}</Import>
  </Imports>
  <Folders>
    <Folder>${sources}</Folder>
  </Folders>
</PapyrusProject>
`;
}

function pluginText(stem: string, title: string, hasMenuQuest: boolean): string {
  const menuQuest = `,
    // MCM Helper finds the menu through this quest, and the alias wakes it after each load.
    "${stem}MenuQuest": {
      "id": "0x801",
      "startGameEnabled": true,
      "runOnce": true,
      "scripts": { "${stem}MenuScript": { "ModName": "${stem}" } },
      "aliases": {
        "Player": { "id": 0, "reference": "PlayerRef", "scripts": { "SKI_PlayerLoadGameAlias": {} } }
      }
    }`;
  return `// sedge build writes the plugin from this file. Never change an id after a release: saves rely on them.
{
  "$schema": "${SCHEMA_COPY}",
  "format": 1,
  "light": true,
  "quests": {
    "${stem}Quest": {
      "id": "0x800",
      "name": ${JSON.stringify(title)},
      "startGameEnabled": true,
      "runOnce": true,
      "scripts": { "${stem}QuestScript": {} }
    }${hasMenuQuest ? menuQuest : ''}
  }
}
`;
}

function questScript(stem: string, title: string, hasMenu: boolean): string {
  const show = 'Debug.Notification(Greeting)';
  return `Scriptname ${stem}QuestScript extends Quest
{The plugin attaches this to a quest that starts with the game.}

String Property Greeting = "${title.replace(/["\\]/g, '\\$&')} is running." Auto

Event OnInit()
  Greet()
EndEvent

Function Greet()
  ${hasMenu ? `If MCM.GetModSettingBool("${stem}", "${SETTING}")\n    ${show}\n  EndIf` : show}
EndFunction
`;
}

function menuScript(stem: string): string {
  return `Scriptname ${stem}MenuScript extends MCM_ConfigBase
{MCM/Config/${stem}/config.json describes the menu. Events such as OnSettingChange go here.}
`;
}

function menuConfig(stem: string, title: string, { layout }: McmRules): string {
  const [heading, toggle] = layout === 'columns' ? ['header', 'toggle'] : ['section', 'switcher'];
  const content = [
    { type: heading, text: 'General' },
    {
      type: toggle,
      id: SETTING,
      text: LABEL,
      help: 'Shows a message when the mod starts.',
      valueOptions: { sourceType: 'ModSettingBool' },
    },
  ];
  return `${JSON.stringify({ modName: stem, displayName: title, content }, undefined, 2)}\n`;
}

function testScript(stem: string): string {
  return `Scriptname ${stem}Tests extends SedgeTest
{Each function whose name starts with Test runs in a new game that has the mod.}

Function TestGreetsWhenTheGameStarts()
  AssertEqualInt(CallCount("Debug.Notification"), 1)
  AssertContains(CallArgument("Debug.Notification"), "is running")
EndFunction
`;
}

function menuTest(stem: string): string {
  return `
Function TestTheMenuTurnsTheGreetingOff()
  SedgeMenu.Open()
  SedgeMenu.SetToggle("${LABEL}", False)
  SedgeMenu.Close()

  ForgetCalls()
  ${stem}QuestScript greeter = FindForm("${stem}Quest") as ${stem}QuestScript
  greeter.Greet()
  AssertEqualInt(CallCount("Debug.Notification"), 0)
EndFunction
`;
}
