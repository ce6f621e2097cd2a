Scriptname CoordinatorMasterTests extends CoordinatorTestBase

Actor _guard
Actor _jarl
CoordinatorTestListener _heard

Function SetUp()
  Parent.SetUp()
  _guard = NewActor("Guard")
  _jarl = NewActor("Jarl")
  _heard = NewListener()
EndFunction

Function AssertMasters(Actor akClose, String asCloseMod, Actor akDistant, String asDistantMod)
  AssertEqualForm(Api.GetMaster(Api.MD_CLOSE), akClose, "close")
  AssertEqualString(Api.GetMasterMod(Api.MD_CLOSE), asCloseMod)
  AssertEqualForm(Api.GetMaster(Api.MD_DISTANT), akDistant, "distant")
  AssertEqualString(Api.GetMasterMod(Api.MD_DISTANT), asDistantMod)
EndFunction

Function AssertTakeovers(String asOldMods, Actor akLatest)
  Settle()
  AssertEqualString(_heard.OldMods, asOldMods)
  AssertEqualForm(_heard.OldMaster, akLatest)
EndFunction

Function TestWithNoMasterEverythingIsAllowed()
  AssertMasters(None, "", None, "")
  Assert(Api.IsAllowed(Api.AP_ALL))
EndFunction

Function TestACloseAndADistantMaster()
  AssertEqualInt(Api.SetMaster(_guard, "Escort", Api.AP_NONE), Api.SUCCESS)
  AssertEqualInt(Api.SetMaster(_jarl, "Parole", Api.AP_NONE, Api.MD_DISTANT), Api.SUCCESS)
  AssertMasters(_guard, "Escort", _jarl, "Parole")
  AssertTakeovers("", None)
EndFunction

Function TestAnyOtherDistanceReadsTheCloseMaster()
  Api.SetMaster(_jarl, "Parole", Api.AP_NONE, Api.MD_DISTANT)
  AssertEqualForm(Api.GetMaster(), None)
  AssertEqualString(Api.GetMasterMod(), "")
  Api.SetMaster(_guard, "Escort", Api.AP_NONE, Api.MD_ANY)
  AssertEqualForm(Api.GetMaster(), _guard)
  AssertEqualForm(Api.GetMaster(Api.MD_ALL, 2), _guard)
  AssertEqualString(Api.GetMasterMod(Api.MD_NONE, 2), "Escort")
EndFunction

Function TestATakenPlaceNeedsOverride()
  Api.SetMaster(_guard, "Escort", Api.AP_RESTRAIN)
  AssertEqualInt(Api.SetMaster(_jarl, "Court", Api.AP_NONE), Api.FAIL)
  AssertMasters(_guard, "Escort", None, "")
  Assert(Api.IsAllowed(Api.AP_RESTRAIN))
  AssertTakeovers("", None)
EndFunction

Function TestATakeoverIsAnnouncedAtBothDistances()
  Actor kThane = NewActor("Thane")
  AssertEqualInt(Api.SetMaster(_guard, "Escort", Api.AP_ALL, Api.MD_CLOSE, True), Api.SUCCESS)
  Api.SetMaster(_jarl, "Parole", Api.AP_ALL, Api.MD_DISTANT)
  AssertEqualInt(Api.SetMaster(kThane, "Court", Api.AP_ALL, Api.MD_CLOSE, True), Api.WARNING)
  AssertMasters(kThane, "Court", _jarl, "Parole")
  AssertTakeovers("Escort", _guard)
  AssertEqualInt(Api.SetMaster(_guard, "Bail", Api.AP_NONE, Api.MD_DISTANT, True), Api.WARNING)
  AssertMasters(kThane, "Court", _guard, "Bail")
  AssertTakeovers("EscortParole", _jarl)
  Assert(!Api.IsAllowed(Api.AP_RESTRAIN))
EndFunction

Function TestClearing()
  Api.SetMaster(_guard, "Escort", Api.AP_NONE)
  AssertEqualInt(Api.ClearMaster(_jarl), Api.WARNING)
  AssertMasters(_guard, "Escort", None, "")
  Api.SetMaster(_jarl, "Parole", Api.AP_NONE, Api.MD_DISTANT)
  AssertEqualInt(Api.ClearMaster(_guard), Api.SUCCESS)
  AssertMasters(None, "", _jarl, "Parole")
  AssertEqualInt(Api.ClearMaster(_jarl, True), Api.SUCCESS)
  Assert(Api.IsAllowed(Api.AP_ALL))
  AssertTakeovers("", None)
EndFunction

Function TestOneActorAtBothDistances()
  Api.SetMaster(_guard, "Escort", Api.AP_NONE)
  Api.SetMaster(_guard, "Parole", Api.AP_NONE, Api.MD_DISTANT)
  Api.AddPermission(_guard, Api.AP_RESTRAIN)
  Assert(Api.IsAllowed(Api.AP_RESTRAIN))
  AssertEqualInt(Api.ChangeMasterDistance(_guard), Api.WARNING)
  AssertMasters(_guard, "Escort", _guard, "Parole")
  Api.ClearMaster(_guard)
  AssertMasters(None, "", None, "")
EndFunction

Function TestMovingKeepsTheModAndThePermissions()
  Api.SetMaster(_guard, "Escort", Api.AP_RESTRAIN)
  AssertEqualInt(Api.ChangeMasterDistance(_guard), Api.SUCCESS)
  AssertMasters(None, "", _guard, "Escort")
  Assert(Api.IsAllowed(Api.AP_RESTRAIN) && !Api.IsAllowed(Api.AP_DRESSING_ALONE))
  AssertEqualInt(Api.ChangeMasterDistance(_guard), Api.WARNING, "already distant")
  AssertEqualInt(Api.ChangeMasterDistance(_guard, False), Api.SUCCESS)
  AssertEqualInt(Api.ChangeMasterDistance(_guard, False), Api.WARNING, "already close")
  AssertEqualInt(Api.ChangeMasterDistance(_jarl), Api.FAIL, "not a master")
  AssertMasters(_guard, "Escort", None, "")
  AssertTakeovers("", None)
EndFunction

Function TestAFailedMoveChangesNothing()
  Api.SetMaster(_guard, "Escort", Api.AP_RESTRAIN)
  Api.SetMaster(_jarl, "Parole", Api.AP_ALL, Api.MD_DISTANT)
  AssertEqualInt(Api.ChangeMasterDistance(_guard), Api.FAIL)
  AssertEqualInt(Api.ChangeMasterDistance(_jarl, False), Api.FAIL)
  AssertMasters(_guard, "Escort", _jarl, "Parole")
  Assert(Api.IsAllowed(Api.AP_RESTRAIN) && !Api.IsAllowed(Api.AP_DRESSING_ALONE))
  AssertTakeovers("", None)
EndFunction

Function TestAMoveThatTakesOverIsAnnounced()
  Api.SetMaster(_guard, "Escort", Api.AP_ALL)
  Api.SetMaster(_jarl, "Parole", Api.AP_NONE, Api.MD_DISTANT)
  AssertEqualInt(Api.ChangeMasterDistance(_guard, True, True), Api.WARNING)
  AssertMasters(None, "", _guard, "Escort")
  AssertTakeovers("Parole", _jarl)
  Api.SetMaster(_jarl, "Court", Api.AP_NONE)
  AssertEqualInt(Api.ChangeMasterDistance(_guard, False, True), Api.WARNING)
  AssertTakeovers("ParoleCourt", _jarl)
  Assert(Api.IsAllowed(Api.AP_ALL))
EndFunction

Function TestIsAllowedNeedsEveryBitFromEveryMaster()
  Api.SetMaster(_guard, "Escort", Api.AP_RESTRAIN + Api.AP_DRESSING_ALONE)
  Assert(Api.IsAllowed(Api.AP_RESTRAIN + Api.AP_DRESSING_ALONE))
  Assert(!Api.IsAllowed(Api.AP_DRESSING))
  Assert(Api.IsAllowed(Api.AP_NONE))
  Api.SetMaster(_jarl, "Parole", Api.AP_NO_BDSM, Api.MD_DISTANT)
  Assert(!Api.IsAllowed(Api.AP_RESTRAIN))
  Assert(Api.IsAllowed(Api.AP_DRESSING_ALONE))
EndFunction

Function TestAddingAndRemovingPermissions()
  Api.SetMaster(_guard, "Escort", Api.AP_NONE)
  Api.RemovePermission(_guard, Api.AP_RESTRAIN)
  Assert(!Api.IsAllowed(Api.AP_RESTRAIN), "removing never grants")
  Api.AddPermission(_guard, Api.AP_DRESSING)
  Api.AddPermission(_guard, Api.AP_DRESSING)
  Assert(Api.IsAllowed(Api.AP_DRESSING))
  Api.RemovePermission(_guard, Api.AP_DRESSING_ALONE + Api.AP_RESTRAIN)
  Assert(Api.IsAllowed(Api.AP_DRESSING_ASSISTED))
  Assert(!Api.IsAllowed(Api.AP_DRESSING_ALONE) && !Api.IsAllowed(Api.AP_RESTRAIN))
EndFunction

Function TestAMasterChangesOnlyItsOwnPermissions()
  Api.SetMaster(_guard, "Escort", Api.AP_NONE)
  Api.AddPermission(_jarl, Api.AP_ALL)
  AssertLogged("AddPermission: the actor is not a master")
  Api.SetMaster(_jarl, "Parole", Api.AP_NONE, Api.MD_DISTANT)
  Api.AddPermission(_jarl, Api.AP_RESTRAIN)
  Assert(!Api.IsAllowed(Api.AP_RESTRAIN))
  Api.RemovePermission(_guard, Api.AP_ALL)
  Api.ClearMaster(_guard)
  Assert(Api.IsAllowed(Api.AP_RESTRAIN))
EndFunction

Function TestBadValuesChangeNothing()
  Api.SetMaster(_guard, "Escort", Api.AP_RESTRAIN)
  AssertEqualInt(Api.SetMaster(None, "Court", Api.AP_ALL, Api.MD_CLOSE, True), Api.FAIL)
  AssertEqualInt(Api.SetMaster(Player, "Court", Api.AP_ALL, Api.MD_CLOSE, True), Api.FAIL)
  AssertEqualInt(Api.SetMaster(_jarl, "", Api.AP_ALL, Api.MD_CLOSE, True), Api.FAIL)
  AssertEqualInt(Api.SetMaster(_jarl, "Court", Api.AP_ALL, 99, True), Api.FAIL)
  AssertEqualInt(Api.ClearMaster(None), Api.WARNING)
  AssertEqualInt(Api.ChangeMasterDistance(None, False, True), Api.FAIL)
  Api.AddPermission(None, Api.AP_ALL)
  Api.RemovePermission(None, Api.AP_ALL)
  AssertMasters(_guard, "Escort", None, "")
  Assert(Api.IsAllowed(Api.AP_RESTRAIN) && !Api.IsAllowed(Api.AP_DRESSING_ALONE))
  AssertLogged("SetMaster: the actor is None")
  AssertLogged("SetMaster: the actor is the player")
  AssertLogged("the mod's name is empty")
  AssertLogged("the distance 99")
  AssertLogged("ClearMaster: the actor is None")
  AssertLogged("ChangeMasterDistance: the actor is None")
  AssertLogged("AddPermission: the actor is None")
  AssertLogged("RemovePermission: the actor is None")
EndFunction

Function TestASaveKeepsTheMasters()
  Api.SetMaster(_guard, "Escort", Api.AP_DRESSING)
  Api.SetMaster(_jarl, "Parole", Api.AP_DRESSING_ALONE, Api.MD_DISTANT)
  SaveAndReload()
  AssertMasters(_guard, "Escort", _jarl, "Parole")
  Assert(Api.IsAllowed(Api.AP_DRESSING_ALONE) && !Api.IsAllowed(Api.AP_DRESSING))
  Api.SetMaster(_jarl, "Court", Api.AP_ALL, Api.MD_CLOSE, True)
  AssertTakeovers("Escort", _guard)
EndFunction
