Scriptname Case

Int whole = 1.5 ; error: type-mismatch
Float real = 1 ; error: type-mismatch <write 1.0>
Form item = 0 ; error(fallout4 starfield): type-mismatch <must be None>

Function Nothing()
EndFunction

Function Implicit(Int i, Float f, String s, Bool b, Form thing, Actor who, Form[] things, Actor[] people)
  f = i
  s = thing
  b = things
  thing = who
  things = None
  i = f ; error: type-mismatch <i must be Int, but this is Float; add "as Int" to convert it>
  i = s ; error: type-mismatch
  i = b ; error: type-mismatch
  i = None ; error: type-mismatch
  who = thing ; error: type-mismatch <add "as Actor">
  things = people ; error: type-mismatch
EndFunction

Function Explicit(Int i, String s, Form thing, Actor who, Form[] things, Actor[] people)
  i = s as Int
  who = thing as Actor
  things = people as Form[] ; error(skyrim): bad-cast
  i = thing as Int ; error: bad-cast
  thing = who as Quest ; error: bad-cast <neither extends the other>
  thing = None as Form ; error: bad-cast
EndFunction

Function CallsThatReturnNothing(Form thing)
  thing = Nothing() ; error(starfield): type-mismatch
  If Nothing() ; error(fallout4 starfield): type-mismatch <returns nothing>
  EndIf
EndFunction

Int Function Results(Bool b)
  If b
    Return ; error: bad-return <must return Int>
  EndIf
  Return "text" ; error: type-mismatch
EndFunction

Function NoResult()
  Return 1 ; error: bad-return <has no return type>
EndFunction
