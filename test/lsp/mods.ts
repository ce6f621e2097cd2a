/** Three small mods, one for each game, and a folder of someone else's scripts that they import. */
export const MODS = {
  'Library/Kindling.psc': `Scriptname Kindling extends Form

;-----------------
; How long it burns,
; in *seconds*.
Float Function BurnTime(Bool wet = False)
  Return 10.0
EndFunction
`,

  'Sky/Sky.ppj': `<PapyrusProject Game="sse" Output="Scripts">
  <Imports><Import>Source/Scripts</Import><Import>../Library</Import></Imports>
  <Folders><Folder>Source/Scripts</Folder></Folders>
</PapyrusProject>`,
  'Sky/Source/Scripts/Camp.psc': `Scriptname Camp extends ObjectReference
{A place to rest.}

Int Property Logs = 3 Auto
{How much wood is left.}
Kindling Property Tinder Auto
Float warmth

Bool Function Ignite(Actor who, Int logCount = 1)
{Starts the fire.}
  Logs -= logCount
  warmth = Tinder.BurnTime()
  GotoState("Burning")
  Return who.IsSneaking()
EndFunction

Int Function Cost(Int nights) Global
  Return nights * 2
EndFunction

Event OnActivate(ObjectReference akActionRef)
  Ignite(akActionRef as Actor, logCount = 2)
EndEvent

State Burning
  Bool Function Ignite(Actor who, Int logCount = 1)
    If GetState() == "Burning"
      Return False
    EndIf
    Return True
  EndFunction
EndState
`,
  'Sky/Source/Scripts/BigCamp.psc': `Scriptname BigCamp extends Camp

Bool Function Ignite(Actor who, Int logCount = 1)
  Return Parent.Ignite(who, Logs)
EndFunction

Function Feast()
EndFunction
`.replaceAll('\n', '\r\n'),
  'Sky/Source/Scripts/Trip.psc': `\ufeffScriptname Trip extends Quest

Camp Property Base Auto

Function Rest()
  Debug.Trace("Привет 🔥" + Base.Logs + Camp.Cost(2)) ; Logs
  Base.ignite(Game.GetPlayer(), logCount = 5)
EndFunction
`,

  'Fallout/Fallout.ppj': `<PapyrusProject Game="fo4" Output="Scripts">
  <Imports><Import>Scripts/Source/User</Import></Imports>
  <Folders><Folder>Scripts/Source/User</Folder></Folders>
</PapyrusProject>`,
  'Fallout/Scripts/Source/User/Vault/Door.psc': `Scriptname Vault:Door extends ObjectReference

Struct Code
  Int digits
  String owner
EndStruct

CustomEvent Opened

Group Settings
  Code[] Property Codes Auto Const
EndGroup

Function Unseal(Code given)
  If Codes.FindStruct("digits", given.digits) >= 0
    SendCustomEvent("Opened")
  EndIf
EndFunction
`,
  'Fallout/Scripts/Source/User/Overseer.psc': `Scriptname Overseer extends Quest

Vault:Door Property Gate Auto

Event OnInit()
  Vault:Door:Code mine = new Vault:Door:Code
  mine.digits = 111
  Gate.Unseal(mine)
  RegisterForCustomEvent(Gate, "Opened")
EndEvent

Event Vault:Door.Opened(Vault:Door akSender, Var[] akArgs)
EndEvent
`,

  'Star/Star.ppj': `<PapyrusProject Game="sf1" Output="Scripts">
  <Imports><Import>Papyrus</Import></Imports>
  <Folders><Folder>Papyrus</Folder></Folders>
</PapyrusProject>`,
  'Star/Papyrus/Hold.psc': `Scriptname Hold extends Quest

Guard CargoGuard
Int cargo RequiresGuard(CargoGuard)

Function Stow()
  LockGuard CargoGuard
    cargo += 1
  EndLockGuard
EndFunction

Function Jettison() Private
EndFunction
`,
};

export const CAMP = 'Sky/Source/Scripts/Camp.psc';
export const BIG_CAMP = 'Sky/Source/Scripts/BigCamp.psc';
export const TRIP = 'Sky/Source/Scripts/Trip.psc';
export const DOOR = 'Fallout/Scripts/Source/User/Vault/Door.psc';
export const OVERSEER = 'Fallout/Scripts/Source/User/Overseer.psc';
export const HOLD = 'Star/Papyrus/Hold.psc';
