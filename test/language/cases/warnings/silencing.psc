Scriptname Case

Function F(Int i)
  Int first ; sedge-ignore
  Int second ; warning: unused-local
  ; sedge-ignore unused-local
  Int third
  Int fourth ; warning: unused-local
  Int fifth ; sedge-ignore no-effect ; warning: unused-local
  Int sixth = i / 0 ; sedge-ignore: unused-local, division-by-zero
  Int seventh = i / 0 ; SEDGE-IGNORE Unused-Local as it is kept for later ; warning: division-by-zero
  Int eighth ; sedge-ignore kept for later
  String ninth = "; sedge-ignore" ; warning: unused-local
  Int tenth ; sedge-ignored ; warning: unused-local
EndFunction

Function Errors(Int i)
  i = 1.5 ; sedge-ignore type-mismatch ; error: type-mismatch
EndFunction

; file: OneCode.psc
Scriptname OneCode
Function F(Int i)
  Int unused = i / 0 ; warning: division-by-zero
EndFunction
; sedge-ignore-file unused-local

; file: EveryCode.psc
; sedge-ignore-file
Scriptname EveryCode
Function F(Int i)
  Int unused = i / 0
EndFunction
