Scriptname SedgeCoordinatorPart extends SedgeCoordinatorConstants Hidden
{What the parts behind SedgeCoordinator have in common. Each part is a quest of its own, with its own update timer.}

; Any call that leaves a script, even to Math or Debug, lets another thread into it. So a part asks the game its
; questions first, then decides and writes with no such call in between, and only then acts on the game.
; No part's state waits for OnInit, since another mod's OnInit may call before ours has run.

String _lastBadSetting

Function Warn(String asCall, String asProblem)
  Debug.Trace("SedgeCoordinator." + asCall + ": " + asProblem, 1)
EndFunction

Int Function Refuse(String asCall, String asProblem)
  Warn(asCall, asProblem + ", so nothing was changed")
  Return FAIL
EndFunction

Bool Function IsChildActor(Actor akActor)
  {The one test for a child. It reads the race's editor id too, because some mods clear the race's Child flag.}
  Return akActor && (akActor.IsChild() || StringUtil.Find(akActor.GetRace() as String, "Child") >= 0)
EndFunction

Bool Function IsPlayerChild()
  Return IsChildActor(Game.GetPlayer())
EndFunction

Bool Function Accepts(String asCall, ObjectReference akOther)
  {Whether something may be recorded between the player and this actor or object. If not, logs why.}
  Actor kPlayer = Game.GetPlayer()
  If !akOther
    Refuse(asCall, "the actor is None")
  ElseIf akOther == kPlayer
    Refuse(asCall, "the actor is the player")
  ElseIf IsChildActor(akOther as Actor)
    Refuse(asCall, "the actor is a child")
  ElseIf IsChildActor(kPlayer)
    Refuse(asCall, "the player is a child")
  Else
    Return True
  EndIf
  Return False
EndFunction

Int Function ReadSetting(String asId, Int aiLowest, Int aiHighest)
  {One of the menu's settings. A file that was edited by hand may hold anything, so the range is checked here.}
  Int iStored = MCM.GetModSettingInt("SedgeCoordinator", asId)
  Int iValue = Clamp(iStored, aiLowest, aiHighest)
  If iValue != iStored && asId != _lastBadSetting
    _lastBadSetting = asId
    Warn("ReadSetting", asId + " is " + iStored + ", outside " + aiLowest + " to " + aiHighest + "; using " + iValue)
  EndIf
  Return iValue
EndFunction

Int Function Clamp(Int aiValue, Int aiLowest, Int aiHighest)
  If aiValue < aiLowest
    Return aiLowest
  ElseIf aiValue > aiHighest
    Return aiHighest
  EndIf
  Return aiValue
EndFunction

Int Function Larger(Int aiFirst, Int aiSecond)
  If aiFirst > aiSecond
    Return aiFirst
  EndIf
  Return aiSecond
EndFunction

Int Function OnlyIf(Bool abCondition, Int aiValue)
  Return (abCondition as Int) * aiValue
EndFunction

Bool Function WaitALittle(Float afBeganHours, Int aiLimitMs)
  {One turn of a wait that began at this Game.GetRealHoursPassed. False, at once, when its time is up.}
  Float fLeft = aiLimitMs / 1000.0 - Math.Abs(Game.GetRealHoursPassed() - afBeganHours) * 3600.0
  If aiLimitMs <= 0 || fLeft <= 0.0
    Return False
  ElseIf fLeft > 0.1
    fLeft = 0.1
  EndIf
  Utility.WaitMenuMode(fLeft)
  Return True
EndFunction
