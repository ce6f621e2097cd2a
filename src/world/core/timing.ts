// Which of the engine's functions run within their caller's turn. All others first wait for the next frame, when other
// stacks can run, so this decides both how long a script takes and where it can race.

import type { GameId } from '../../games/profile';
import type { Timing } from '../../vm/natives';
import type { WorldNative } from './natives';
import f4se from './no-wait/f4se.txt';
import skse from './no-wait/skse.txt';

/**
 * The games' own, of which there is no source. The Creation Kit's wiki marks Math, traces, globals, an alias's
 * reference, the NoWait functions, and registering for updates and for sight. The rest is a guess.
 */
const ENGINE = `
Math: Abs Acos Asin Atan Ceiling Cos DegreesToRadians Floor Pow RadiansToDegrees Sin Sqrt Tan
Debug: CloseUserLog DumpAliasData DumpEventRegistrations EnableMenus MessageBox Notification OpenUserLog
Debug: SendAnimationEvent SetFootIK ShowRefPosition StartScriptProfiling StartStackProfiling StartStackRootProfiling
Debug: StopScriptProfiling StopStackProfiling StopStackRootProfiling TakeScreenshot ToggleMenus Trace TraceUser
Utility: GameTimeToString GetCurrentGameTime GetCurrentRealTime GetCurrentStackID IsGameMenuPaused IsInMenuMode
Utility: RandomFloat RandomInt
Game: GetForm GetFormFromFile GetRealHoursPassed
Game: GetAggressionAV GetAgilityAV GetCharismaAV GetConfidenceAV GetEnduranceAV GetHealthAV GetIntelligenceAV
Game: GetLuckAV GetPerceptionAV GetStrengthAV
Form: GetFormID
GlobalVariable: GetValue SetValue
Quest: GetCurrentStageID IsActive IsCompleted IsRunning IsStarting IsStopped IsStopping
Alias: GetOwningQuest
ReferenceAlias: ForceRefTo GetReference
ObjectReference: DisableNoWait EnableNoWait
ActiveMagicEffect: GetBaseObject GetCasterActor GetTargetActor
Form Alias ActiveMagicEffect: RegisterForSingleUpdate RegisterForUpdate UnregisterForUpdate
Form Alias ActiveMagicEffect: RegisterForSingleUpdateGameTime RegisterForUpdateGameTime UnregisterForUpdateGameTime
Form Alias ActiveMagicEffect: RegisterForLOS RegisterForSingleLOSGain RegisterForSingleLOSLost UnregisterForLOS
ObjectReference ReferenceAlias ActiveMagicEffect ScriptObject: AddInventoryEventFilter RemoveInventoryEventFilter
ObjectReference ReferenceAlias ActiveMagicEffect ScriptObject: RemoveAllInventoryEventFilters
ScriptObject: CallFunctionNoWait CancelTimer CancelTimerGameTime CastAs IsBoundGameObjectAvailable
ScriptObject: RegisterForCustomEvent RegisterForRemoteEvent SendCustomEvent SetPropertyValueNoWait StartTimer
ScriptObject: StartTimerGameTime UnregisterForAllCustomEvents UnregisterForAllEvents UnregisterForAllRemoteEvents
ScriptObject: UnregisterForCustomEvent UnregisterForRemoteEvent`;

/** Functions that are Papyrus in the game, and call nothing that waits. scripts/natives-bodies.ts checks these. */
const WRITTEN_IN_PAPYRUS = `
Math: Clamp DaysAsHours DaysAsMinutes DaysAsSeconds HoursAsDays Max Min MinutesAsDays Normalize Round SecondsAsDays
Debug: TraceAndBox TraceConditional TraceConditionalGlobal TraceLog TraceSelf
GlobalVariable: GetValueInt Mod SetValueInt Value
Quest: GetStage
ReferenceAlias: ForceRefIfEmpty GetActorRef GetActorReference GetRef TryToDisableNoWait TryToEnableNoWait
ObjectReference: GetSelfAsActor
Game: GetCameraState GetCaps GetCommonProperties GetCredits
ActorValueInfo: GetAVIByID GetAVIByName
UI: Invoke InvokeNumber InvokeNumberA RegisterBasicCustomMenu
SKSE F4SE: GetScriptVersionRelease`;

/** The extenders' lists are made from their sources by scripts/natives-no-wait.ts. */
const NO_WAIT: Readonly<Record<GameId, () => string>> = {
  skyrim: skse,
  fallout4: () => `${f4se()}\nGame: IsPluginInstalled`,
  starfield: () => 'Game: IsPluginInstalled',
};

/** Gives the timing of a native of the engine in one game. One that needs its stack stopped says so itself. */
export function timingIn(game: GameId): (native: WorldNative) => Timing {
  const immediate = new Set<string>();
  for (const line of [ENGINE, WRITTEN_IN_PAPYRUS, NO_WAIT[game]()].join('\n').toLowerCase().split('\n')) {
    const [scripts = '', names = ''] = line.trim().split(': ');
    for (const script of scripts.split(' ')) for (const name of names.split(' ')) immediate.add(`${script}.${name}`);
  }
  return ({ name, timing }) => {
    if (timing === 'stopped') return timing;
    return immediate.has(name.toLowerCase().replace(/(?<=\..*)\.[gs]et$/, '')) ? 'immediate' : 'frame';
  };
}
