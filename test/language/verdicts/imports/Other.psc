Scriptname Other
int Function Twice(int a) Global
  return a + a
EndFunction
