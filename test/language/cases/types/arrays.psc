Scriptname Case

Function F(Int[] values, Int i)
  values = new Int[128]
  values = new Int[129] ; error: bad-new <to 128 elements>
  values = new Int[0] ; error(skyrim): bad-new
  values = new Int[i] ; error(skyrim): syntax <must be a whole number, written out>
  values[0] += 1 ; error(skyrim): syntax <write it out>
  values.Add(1) ; error(skyrim): unknown-function <an array has no function Add in Skyrim>
  i = values.Find(1)
  i = values.Find("one") ; error: type-mismatch
  i = values.Fnid(1) ; error: unknown-function <did you mean Find?>
  i = values.Length() ; error: unknown-function <write Length without brackets>
  i = values[1.5] ; error: type-mismatch
  i = i[0] ; error: not-an-array
  values[0] = "one" ; error: type-mismatch
  values.Length = 2 ; error: read-only
EndFunction
