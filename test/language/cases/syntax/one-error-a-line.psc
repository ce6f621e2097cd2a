Scriptname Case

Int sum = 1 + 2 ; error: syntax <only be given a plain value>
Int Property Forgotten ; error: syntax <needs the flag Auto>

Function F(Int i, Bool b, String s)
  i++ ; error: syntax <write += 1>
  i = (i + 1 ; error: syntax
  i = i-1 ; error(skyrim): syntax <put a space after the minus>
  b = !!b ; error: syntax <needs brackets>
  b = b & b ; error: syntax <"and" is &&>
  s = i as Float as String ; error: syntax <a cast needs brackets>
  s = 'single' ; error: syntax <plain double quotes>
  s = "a\qb" ; error: syntax <for a backslash>
  s = "open ; error: syntax <not closed on its line>
  Int[5] sized ; error: syntax <a type has no size>
  Int While ; error: syntax <is a keyword>
  F(1, True, "") = 2 ; error: syntax <can be assigned to>
  If i = 1 ; error: syntax <write == to compare>
  Else If b ; error: syntax <ElseIf as one word>
  EndIf
  i = 1.5 ; error: type-mismatch
EndFunction
