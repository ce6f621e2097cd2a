import type { Feature } from '../core/feature';
import { recorded, silent } from '../core/natives';
import { REGISTRANTS } from '../core/subscriptions';

/** By script, the functions that return nothing and change nothing that a script could read back. */
const SILENT: Readonly<Record<string, string>> = {
  Camera: 'UpdateThirdPerson',
  Debug: `SendAnimationEvent TakeScreenshot DumpAliasData DumpEventRegistrations ShowRefPosition SetFootIK ToggleMenus
    EnableMenus StartScriptProfiling StopScriptProfiling StartStackProfiling StopStackProfiling
    StartStackRootProfiling StopStackRootProfiling`,
  EffectShader: 'Play Stop',
  Form: 'StartObjectProfiling StopObjectProfiling',
  Game: `AddAchievement ClearTempEffects EnablePipboyHDRMask FadeOutGame ForceDisableSSRGodraysDirLight
    HideTitleSequenceMenu PlayBink PlayEventCamera PrecacheCharGen PrecacheCharGenClear QuitToMainMenu RequestAutoSave
    RequestModel RequestSave SaveGame SetBeastForm SetCameraTarget SetCharGenHUDMode SetHudCartMode SetInChargen
    SetInsideMemoryHUDMode SetPlayerAIDriven SetPlayerReportCrime SetSittingRotation SetSunGazeImageSpaceModifier
    ShakeCamera ShakeController ShowFatigueWarningOnHUD ShowFirstPersonGeometry ShowLimitedRaceMenu
    ShowPerkVaultBoyOnHUD ShowPipboyBootSequence ShowPipboyPlugin ShowRaceMenu ShowSPECIALMenu ShowTitleSequenceMenu
    ShowTrainingMenu StartDialogueCameraOrCenterOnTarget StartTitleSequence StopDialogueCamera TriggerScreenBlood
    UpdateHairColor UpdateThirdPerson UpdateTintMaskColors`,
  ImageSpaceModifier: 'Apply ApplyCrossFade PopTo Remove RemoveCrossFade',
  Message: 'ShowAsHelpMessage UnshowAsHelpMessage ResetHelpMessage ClearHelpMessages',
  MusicType: 'Add Remove',
  NetImmerse: `SetNodeScale SetNodeTextureSet SetNodeLocalPositionX SetNodeLocalPositionY SetNodeLocalPositionZ
    SetNodePositionX SetNodePositionY SetNodePositionZ`,
  ShaderParticleGeometry: 'Apply Remove',
  Sound: 'StopInstance SetInstanceVolume',
  SoundCategory: 'Pause UnPause Mute UnMute SetVolume SetFrequency',
  SoundCategorySnapshot: 'Push Remove',
  Topic: 'Add',
  VisualEffect: 'Play Stop',
  Weather: 'EnableAmbientParticles',
};

/** Sound, light and film: a test sees the calls, and nothing else changes. */
export const PRESENTATION: Feature = {
  natives: [
    ...Object.entries(SILENT).flatMap(([script, names]) => recorded(script, silent(names))),
    // Any id but 0 tells that the sound began.
    ...recorded('Sound', { Play: 1, PlayAndWait: true }),
    ...recorded('Quest', { UpdateCurrentInstanceGlobal: true }),
    ...recorded('NetImmerse', {
      SetNodeLocalPosition: true,
      SetNodeLocalRotationEuler: true,
      SetNodeLocalRotationMatrix: true,
    }),
    ...['NiNodeUpdate', 'LooksMenuEvent', 'TutorialEvent'].flatMap((event) =>
      recorded(REGISTRANTS, silent(`RegisterFor${event} UnregisterFor${event}`)),
    ),
  ],
};
