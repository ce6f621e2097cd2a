Scriptname Case

Actor neverSet
Actor setElsewhere
Actor Property Filled Auto

Function Variables()
  neverSet.Kill() ; warning: none-use <nothing in the script sets it>
  setElsewhere.Kill()
  Filled.Kill()
EndFunction

Function Assigns(Actor who)
  setElsewhere = who
  If neverSet
    neverSet.Kill()
  EndIf
EndFunction

Function Locals(Actor given, Bool b)
  Actor fresh
  fresh.Kill() ; warning: none-use <fresh is always None here>
  fresh.Kill()
  Int[] values
  values[0] = 1 ; warning: none-use
  Actor sometimes
  If b
    sometimes = given
  EndIf
  sometimes.Kill()
  Actor later
  While b
    If given.IsDead()
      later.Kill()
    EndIf
    later = given
  EndWhile
EndFunction

Function Tests(Actor first, Actor second, Actor third, Actor fourth, Form item, Int[] values)
  If first == None
    first.Kill() ; warning: none-use
  EndIf
  If !second && second.IsDead() ; warning: none-use
  EndIf
  If !third || third.IsDead()
  EndIf
  If fourth != None
    fourth.Kill()
  Else
    fourth.Kill() ; warning: none-use
  EndIf
  If !(item as Actor)
    item.GetFormID()
  EndIf
  If !values
    values[0] = 1
  EndIf
EndFunction

; Skyrim does not reset a local each time round.
Function DeclaredInLoop(Actor given, Bool b)
  While b
    Actor previous
    previous.Kill() ; warning(fallout4 starfield): none-use
    previous = given
  EndWhile
EndFunction
