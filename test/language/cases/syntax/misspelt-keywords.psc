Scriptname Case

Int Proprety Count Auto ; error: syntax <did you mean Property?>

Fuction Ring() ; error: syntax <did you mean Function?>
  Whiel Count < 3 ; error: syntax <did you mean While?>
    If Count == 1
      Count += 1
    EndIff ; error: syntax <did you mean EndIf?>
  EndWhile
EndFuncton ; error: syntax <did you mean EndFunction?>

; file: Other.psc
Scriptname Other

Bool Function Rang(Faction guild)
  If guild
    Retrun Rung ; error: unknown-script <did you mean Return?>
  EndIf
  Return Ture ; error: unknown-name <did you mean True?>
EndFunction
