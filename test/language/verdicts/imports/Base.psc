Scriptname Base
int Property Count Auto
int Property Limit = 3 AutoReadOnly
int secret
int Function Add(int a, int b = 1)
  return a + b
EndFunction
Function Act()
EndFunction
int Function Twice(int a) Global
  return a * 2
EndFunction
