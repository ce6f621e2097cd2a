Scriptname ConditionTests extends SedgeTest

Actor Property AnaRef Auto
Actor Property BoRef Auto
ObjectReference Property Well Auto
Quest Property Drama Auto
Scene Property Act Auto
Perk Property Wisher Auto

Bool Function Holds(String name, Actor subject)
  Return SedgeWorld.WhyNot(FindForm(name), subject) == ""
EndFunction

Function TestTalking()
  Assert(!Holds("Chatting", AnaRef) && !Holds("Acquainted", AnaRef))
  AnaRef.Say(FindForm("Sigh") as Topic)
  Assert(Holds("Speaking", AnaRef))
  PassTime(1)
  SedgePlayer.Talk(AnaRef)
  Assert(Holds("Chatting", AnaRef) && !Holds("Speaking", AnaRef))
  SedgePlayer.Leave()
  Assert(!Holds("Stranger", AnaRef) && !Holds("Obliging", AnaRef))
  AnaRef.SetDoingFavor()
  Assert(Holds("Obliging", AnaRef))
EndFunction

Function TestASceneSendsAnActorOff()
  Assert(Holds("Resting", BoRef))
  Drama.Start()
  Act.Start()
  Int glances
  While !Holds("Strolling", BoRef) && glances < 100
    PassTime(0.05)
    glances += 1
  EndWhile
  Assert(glances < 100 && BoRef.GetDistance(Well) > 0)
  BoRef.MoveToPackageLocation()
  Assert(BoRef.GetDistance(Well) == 0)
EndFunction

Function TestPerksOfferChoicesForWhatThePlayerLooksAt()
  Game.GetPlayer().AddPerk(Wisher)
  AssertEqualInt(SedgePlayer.Choices().Length, 0)
  SedgePlayer.LookAt(Well)
  SedgePlayer.Choose("wish")
  Assert(SedgePlayer.WasNotified("wished"))
EndFunction
