; games: fallout4 starfield
Scriptname Case

Struct Point
  Int x
  Int x ; error: duplicate-name
  Float height = 1.0 Hidden
  Int[] list ; error: bad-struct-member
  Var anything ; error: bad-struct-member
EndStruct

Group Settings Collapsed
  Point Property Origin Auto Const
EndGroup

Function F(Point p, Point[] points, Var v, Int i, String name)
  p = new Point
  p = new Quest ; error: bad-new
  p.hieght = 1.0 ; error: unknown-member <did you mean height?>
  i = points.FindStruct("x", 1)
  i = points.FindStruct("z", 1) ; error: unknown-member
  i = points.FindStruct(name, 1) ; error: needs-literal
  points = points.GetAllMatchingStructs("x", 1) ; error(fallout4): unknown-function
  v = p
  v = points ; error: type-mismatch
  i = v ; error: type-mismatch
  i = v + 1 ; error: bad-operands <cast the Var first>
  If v is Int
    i = v as Int
  EndIf
EndFunction
