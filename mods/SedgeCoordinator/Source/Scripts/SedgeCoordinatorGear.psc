Scriptname SedgeCoordinatorGear extends Quest Hidden
{Tells what an actor wears from other mods' keywords. They are found by name, so none of those mods is required.}

; Each look-up takes a frame, so its result is kept.
String[] _names
Keyword[] _keywords
Int[] _lookedUpInRound
Int _round = 1

Function Recheck()
  {Has the keywords that were absent looked up once more, in case their mod has been installed since.}
  _round += 1
EndFunction

Keyword Function Named(String asName)
  If !_names
    _names = new String[64]
    _keywords = new Keyword[64]
    _lookedUpInRound = new Int[64]
  EndIf
  Int iIndex = _names.Find(asName)
  If iIndex < 0
    iIndex = _names.Find("")
    _names[iIndex] = asName
  EndIf
  If !_keywords[iIndex] && _lookedUpInRound[iIndex] != _round
    Int iRound = _round
    Keyword kFound = Keyword.GetKeyword(asName)
    _keywords[iIndex] = kFound
    _lookedUpInRound[iIndex] = iRound
  EndIf
  Return _keywords[iIndex]
EndFunction

Bool Function Wears(Actor akActor, String asKeyword)
  {None wears nothing.}
  Keyword kWanted = Named(asKeyword)
  Return akActor && kWanted && akActor.WornHasKeyword(kWanted)
EndFunction

Bool Function Has(Form akForm, String asKeyword)
  Keyword kWanted = Named(asKeyword)
  Return kWanted && akForm.HasKeyword(kWanted)
EndFunction

Bool Function WearsOneWithBoth(Actor akActor, String asFirst, String asSecond)
  If !Wears(akActor, asFirst) || !Wears(akActor, asSecond)
    Return False
  EndIf
  ; The mask runs through all 32 slots, and then overflows to 0.
  Int iMask = 1
  While iMask != 0
    Form kItem = akActor.GetWornForm(iMask)
    If kItem && Has(kItem, asFirst) && Has(kItem, asSecond)
      Return True
    EndIf
    iMask *= 2
  EndWhile
  Return False
EndFunction

Bool Function IsRestraint(Form akItem)
  {Whether an item in a clothing slot is a restraint, and so covers nothing.}
  Keyword[] kKeywords = akItem.GetKeywords()
  Int iIndex = kKeywords.Length
  While iIndex > 0
    iIndex -= 1
    ; As text, a keyword is "[Keyword <EditorId (0001ABCD)>]".
    String sText = kKeywords[iIndex] as String
    If StringUtil.Find(sText, "<zad_") >= 0 || StringUtil.Find(sText, "<zbfWorn") >= 0
      Return True
    EndIf
  EndWhile
  Return False
EndFunction

Bool Function WearsYoke(Actor akActor)
  Return Wears(akActor, "zad_DeviousArmbinder") || Wears(akActor, "zad_DeviousYoke") || Wears(akActor, "zbfWornYoke")
EndFunction

Bool Function IsArmLocked(Actor akActor)
  Return WearsYoke(akActor) || Wears(akActor, "zbfWornWrist")
EndFunction

Bool Function IsBelted(Actor akActor)
  Return Wears(akActor, "zad_DeviousBelt") || Wears(akActor, "zbfWornBelt")
EndFunction

Bool Function IsCollared(Actor akActor)
  Return Wears(akActor, "zad_DeviousCollar") || Wears(akActor, "zbfWornCollar")
EndFunction

Bool Function IsGagged(Actor akActor)
  Return Wears(akActor, "zad_DeviousGag") || Wears(akActor, "zbfWornGag")
EndFunction

Bool Function IsHobbled(Actor akActor)
  Return Wears(akActor, "zad_DeviousBoots") \
    || WearsOneWithBoth(akActor, "zbfWornWrist", "zbfEffectNoMove") \
    || WearsOneWithBoth(akActor, "zbfWornWrist", "zbfEffectSlowMove") \
    || WearsOneWithBoth(akActor, "zad_DeviousLegCuffs", "zbfEffectNoMove") \
    || WearsOneWithBoth(akActor, "zad_DeviousLegCuffs", "zbfEffectNoSprint") \
    || WearsOneWithBoth(akActor, "zad_DeviousLegCuffs", "zbfEffectSlowMove")
EndFunction

Bool Function WearsHarness(Actor akActor)
  Return Wears(akActor, "zad_DeviousCorset") || Wears(akActor, "zad_DeviousHarness")
EndFunction

Bool Function IsMarkedAsCaptive(Actor akActor)
  Return IsCollared(akActor) || WearsHarness(akActor) || WearsYoke(akActor) || Wears(akActor, "zad_DeviousSuit")
EndFunction

Int Function CountOtherRestraints(Actor akActor, Bool abWaistHidden, Bool abChestHidden)
  {How many of the seven groups that have no weight of their own can be seen.}
  Int iCount = (Wears(akActor, "zad_DeviousLegCuffs") || IsHobbled(akActor)) as Int
  iCount += (Wears(akActor, "zad_DeviousArmCuffs") || Wears(akActor, "zad_DeviousGloves")) as Int
  iCount += (Wears(akActor, "zad_DeviousBlindfold") || Wears(akActor, "zad_DeviousHood") \
    || Wears(akActor, "zbfWornBlindfold") || Wears(akActor, "zbfWornHood")) as Int
  iCount += Wears(akActor, "zad_DeviousSuit") as Int
  If !abWaistHidden
    iCount += (IsBelted(akActor) || Wears(akActor, "zad_DeviousPiercingsVaginal")) as Int
  EndIf
  If !abChestHidden
    iCount += (Wears(akActor, "zad_DeviousBra") || Wears(akActor, "zbfWornBra") \
      || Wears(akActor, "zad_DeviousClamps") || Wears(akActor, "zad_DeviousPiercingsNipple")) as Int
  EndIf
  If !abWaistHidden || !abChestHidden
    iCount += WearsHarness(akActor) as Int
  EndIf
  Return iCount
EndFunction

Bool Function IsBound(Actor akActor, Bool abWaistHidden = False, Bool abChestHidden = False)
  Return IsArmLocked(akActor) || IsCollared(akActor) || IsGagged(akActor) \
    || CountOtherRestraints(akActor, abWaistHidden, abChestHidden) > 0
EndFunction
