Scriptname SedgeCoordinatorScenes extends SedgeCoordinatorPart Hidden
{The scene lock. Its timeout is the quest's update timer, which a save keeps and an open menu stops.}

String _holder
Int _timeoutSeconds
Float _sinceHours

String Function GetHolder()
  Return _holder
EndFunction

Int Function Take(String asName, Int aiTimeoutSeconds, Int aiWaitMs)
  If asName == ""
    Return Refuse("SceneStarting", "the name is empty")
  ElseIf aiTimeoutSeconds <= 0
    Return Refuse("SceneStarting", "the timeout " + aiTimeoutSeconds + " is not above 0")
  ElseIf aiWaitMs < 0
    Return Refuse("SceneStarting", "the wait " + aiWaitMs + " is below 0")
  EndIf
  Float fBegan = Game.GetRealHoursPassed()
  Float fNow = fBegan
  While _holder != ""
    If !WaitALittle(fBegan, aiWaitMs)
      Return FAIL
    EndIf
    fNow = Game.GetRealHoursPassed()
  EndWhile
  _holder = asName
  StartTimeout(fNow, aiTimeoutSeconds)
  Return SUCCESS
EndFunction

Int Function Extend(String asName, Int aiTimeoutSeconds)
  If aiTimeoutSeconds <= 0
    Return Refuse("SceneContinue", "the timeout " + aiTimeoutSeconds + " is not above 0")
  EndIf
  Float fNow = Game.GetRealHoursPassed()
  If _holder == "" || _holder != asName
    Return Refuse("SceneContinue", "'" + asName + "' does not hold the lock")
  EndIf
  StartTimeout(fNow, aiTimeoutSeconds)
  Return SUCCESS
EndFunction

Function Release(String asName)
  If _holder == asName
    _holder = ""
  Else
    Refuse("SceneDone", "'" + asName + "' does not hold the lock")
  EndIf
EndFunction

Function ReleaseAll()
  _holder = ""
EndFunction

Function StartTimeout(Float afNowHours, Int aiSeconds)
  _sinceHours = afNowHours
  _timeoutSeconds = aiSeconds
  RegisterForSingleUpdate(aiSeconds)
EndFunction

Event OnUpdate()
  ; The update of an earlier scene may have been on its way when this one took the lock.
  Float fElapsed = (Game.GetRealHoursPassed() - _sinceHours) * 3600.0
  Float fLeft = _timeoutSeconds - fElapsed
  If _holder == ""
    Return
  ElseIf fLeft > 0.05 && fElapsed > -1.0
    RegisterForSingleUpdate(fLeft)
  Else
    String sExpired = _holder
    _holder = ""
    Warn("SceneStarting", "'" + sExpired + "' timed out, and the lock is free")
  EndIf
EndEvent
