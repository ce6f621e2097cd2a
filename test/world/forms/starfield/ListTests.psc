Scriptname ListTests extends SedgeTest

Function TestAListAsAnArrayOpensOneLevel()
  FormList outer = NewForm("FormList") as FormList
  FormList inner = NewForm("FormList") as FormList
  inner.AddForm(self)
  outer.AddForm(inner)
  Assert(outer.GetArray()[0] == inner && outer.GetArray(True)[0] == self)
EndFunction
