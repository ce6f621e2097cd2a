Scriptname EarTest extends SedgeTest
{Skyrim declares its registrations on forms, on aliases and on effects, and each must keep its own.}

EffectEar Property Effect Auto
String Property Heard Auto
FormEar onForm
AliasEar onAlias
Form pongSender

EarTest Function Running() Global
  Return Quest.GetQuest("EarTest") as EarTest
EndFunction

Function Hear(String what) Global
  EarTest test = Running()
  test.Append(what)
EndFunction

Function Append(String what)
  Heard += what + " "
EndFunction

Event OnPong(String name, String text, Float number, Form sender)
  Append(text + (number as Int))
  pongSender = sender
EndEvent

Function Order(String order)
  If onForm
    onForm.Obey(order)
  ElseIf onAlias
    onAlias.Obey(order)
  Else
    Effect.Obey(order)
  EndIf
EndFunction

Function Expect(String events)
  Settle()
  AssertEqualString(Heard, events)
  Heard = ""
EndFunction

Function Provoke(String events)
  SedgePlayer.PressKey(34)
  SedgePlayer.PressControl("Jump")
  SedgePlayer.OpenMenu("MapMenu")
  SedgePlayer.CloseMenu("MapMenu")
  SedgePlayer.SetCameraState(Game.GetCameraState() + 1)
  SedgePlayer.LookAt(NewActor())
  SedgePlayer.Sleep(1)
  Game.IncrementStat("Murders")
  Settle()
  SendModEvent("Ping")
  Expect(events)
EndFunction

Function PassTwoOfEach(String events)
  PassTime(2.5)
  SedgePlayer.Wait(1.1)
  SedgePlayer.Wait(1.1)
  Expect(events)
EndFunction

Function CheckRegistrations(Form sender)
  Order("listen")
  Provoke("key control menu camera crosshair sleep stat ping ")
  Order("stop")
  Provoke("")
  Order("listen")
  Order("stop all")
  Provoke("camera crosshair sleep stat ")
  Order("stop")
  Order("once")
  PassTwoOfEach("update hour ")
  Order("repeat")
  PassTime(2.5)
  Expect("update update ")
  SedgePlayer.Wait(1.1)
  Expect("hour ")
  Order("rest")
  PassTwoOfEach("")
  Order("once")
  Order("rest")
  PassTwoOfEach("")
  RegisterForModEvent("Pong", "OnPong")
  Order("send")
  Expect("text2 ")
  AssertEqualForm(pongSender, sender)
EndFunction

Function TestOnAForm()
  onForm = NewScripted("FormEar") as FormEar
  CheckRegistrations(onForm)
EndFunction

Function TestOnAnAlias()
  onAlias = NewAlias(self, "Ear", "AliasEar") as AliasEar
  CheckRegistrations(self)
EndFunction

Function TestOnAnEffect()
  Game.GetPlayer().AddSpell(SedgeWorld.NewAbility(SedgeWorld.NewEffect("EffectEar")))
  Settle()
  CheckRegistrations(None)
EndFunction
