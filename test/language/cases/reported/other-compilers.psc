; What users of other Papyrus compilers have reported.
Scriptname Case

Function Take(Int first, Int second = 2)
EndFunction

Function F()
  Take(first = 1, first = 2) ; error: bad-arguments <first is given twice>
  Take(1, first = 2) ; error: bad-arguments <first is given twice>
  Bool continue = True
  Int break = None + 1 ; error: bad-operands
EndFunction

; file: Orphan.psc
Scriptname Orphan extends MissingBase ; error: unknown-script <cannot find the script MissingBase; add the folder>
Function F()
  inheritedProperty = InheritedFunction()
EndFunction

; file: Grandchild.psc
Scriptname Grandchild extends Orphan ; error: unknown-script <MissingBase, which Orphan needs>
