Scriptname CastTests extends SedgeTest

Function TestAnActorKnowsItsScene()
  Actor ana = NewActor()
  Scene talk = NewForm("Scene") as Scene
  Assert(!ana.IsInScene())
  SedgeWorld.SetScene(ana, talk)
  Assert(ana.IsInScene() && ana.GetCurrentScene() == talk)
EndFunction
