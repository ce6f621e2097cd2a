Scriptname SedgeRelationshipsMenu extends SedgeRelationshipsListMenu
{Three lists: the NPCs, the settings on which mods disagree, and the registered mods. It is built by script because
a config.json cannot have a row for each of them.}

Import SedgeRelationshipsWords

SedgeRelationshipsLedger Property Ledger Auto

; Spelt as its state is, since the game keeps one spelling of each string.
String Search
String[] rankedMods
String selectedMod

Event OnConfigInit()
  ModName = "Sedge Relationships"
  Pages = New String[3]
  Pages[0] = "People"
  Pages[1] = "Conflicts"
  Pages[2] = "Mods"
EndEvent

Event OnConfigClose()
  Parent.OnConfigClose()
  Search = ""
EndEvent

Event OnPageReset(String pageName)
  rankedMods = Ledger.RankedMods()
  If pageName == "Conflicts"
    ListConflicts()
  ElseIf pageName == "Mods"
    ListMods()
  Else
    ListPeople()
  EndIf
EndEvent

Event OnOptionHighlight(Int option)
  If !IsItem(option)
    Return
  EndIf
  Int subject = SubjectOf(option)
  If CurrentPage == "Conflicts"
    SetInfoText(Joined(ChoicesOn(subject, True)) + "\nThe mod that you choose wins wherever it disagrees with the present winner.")
  ElseIf CurrentPage == "Mods"
    SetInfoText("Where two mods disagree, the one that comes first wins. Select a mod to move or unregister it.")
  Else
    SetInfoText("Can be: " + CapText(Ledger, Ledger.CapOf(subject)) + "\nSync: " + SyncModeName(Ledger.SyncModeOf(subject)))
  EndIf
EndEvent

; People

Function ListPeople()
  AddInputOptionST("Search", "Search by name", Search, OPTION_FLAG_NONE)
  BeginList(2)
  Int row = Ledger.CountRows()
  While row > 0
    Actor npc = Ledger.NpcAt(row)
    If npc && (Search == "" || StringUtil.Find(Ledger.NameAt(row), Search) >= 0) && CountItem()
      Int total = Ledger.ReadPoints(npc) as Int
      KeepItem(AddTextOption(Ledger.NameAt(row), RankName(Ledger.RankOf(total)) + ", " + total), row)
    EndIf
    row -= 1
  EndWhile
  If Search == ""
    EndList("People", "No mod has asked about anyone yet.")
  Else
    EndList("People", "Nobody here has that name.")
  EndIf
EndFunction

State Search
  Event OnInputOpenST()
    SetInputDialogStartText(Search)
  EndEvent

  Event OnInputAcceptST(String text)
    Search = text
    TurnTo(0)
  EndEvent

  Event OnDefaultST()
    OnInputAcceptST("")
  EndEvent

  Event OnHighlightST()
    SetInfoText("Lists only those who have this in their name. The latest to be met come first.")
  EndEvent
EndState

; Conflicts

Function ListConflicts()
  BeginList(0)
  Int entry = Ledger.NextConflict(-1)
  While entry >= 0
    If CountItem()
      Int matter = Ledger.MatterAt(entry)
      KeepItem(AddMenuOption(MatterName(Ledger, matter), Ledger.WinnerOf(matter)), matter)
    EndIf
    entry = Ledger.NextConflict(entry)
  EndWhile
  EndList("Conflicts", "No two mods disagree.")
EndFunction

String[] Function ChoicesOn(Int matter, Bool hasValues)
  {The mods that have a value for the matter, the winner first.}
  String[] choices = New String[128]
  Int count = 0
  Int place = 0
  While HasMod(place)
    Float value = Ledger.ChoiceOf(Ledger.FindSlot(rankedMods[place]), matter)
    If value >= 0.0
      choices[count] = rankedMods[place]
      If hasValues
        choices[count] = choices[count] + ": " + ValueText(Ledger, matter, value)
      EndIf
      count += 1
    EndIf
    place += 1
  EndWhile
  Return Utility.ResizeStringArray(choices, count)
EndFunction

Event OnOptionMenuOpen(Int option)
  SetMenuDialogOptions(ChoicesOn(SubjectOf(option), True))
  SetMenuDialogStartIndex(0)
  SetMenuDialogDefaultIndex(0)
EndEvent

Event OnOptionMenuAccept(Int option, Int index)
  String[] choices = ChoicesOn(SubjectOf(option), False)
  If index > 0 && index < choices.Length
    Ledger.Prefer(choices[index], choices[0])
    ForcePageReset()
  EndIf
EndEvent

; Mods

Bool Function HasMod(Int place)
  Return place >= 0 && place < rankedMods.Length && rankedMods[place] != ""
EndFunction

Int Function EnabledIf(Bool isEnabled)
  If isEnabled
    Return OPTION_FLAG_NONE
  EndIf
  Return OPTION_FLAG_DISABLED
EndFunction

Function ListMods()
  If Ledger.RegisteredSlot(selectedMod) < 0
    selectedMod = rankedMods[0]
  EndIf
  Int selectedPlace = rankedMods.Find(selectedMod)
  AddTextOptionST("MoveUp", "Move up", selectedMod, EnabledIf(HasMod(selectedPlace - 1)))
  AddTextOptionST("Unregister", "Unregister", selectedMod, EnabledIf(HasMod(selectedPlace)))
  AddTextOptionST("MoveDown", "Move down", selectedMod, EnabledIf(HasMod(selectedPlace + 1)))
  BeginList(4)
  Int place = 0
  While HasMod(place)
    If CountItem()
      String mark = ""
      If place == selectedPlace
        mark = "Selected"
      EndIf
      KeepItem(AddTextOption((place + 1) + ". " + rankedMods[place], mark), place)
    EndIf
    place += 1
  EndWhile
  EndList("Mods, the winner first", "No mod is registered.")
EndFunction

Event OnOptionSelect(Int option)
  If CurrentPage == "Mods"
    selectedMod = rankedMods[SubjectOf(option)]
    ForcePageReset()
  EndIf
EndEvent

State MoveUp
  Event OnSelectST()
    Ledger.Prefer(selectedMod, rankedMods[rankedMods.Find(selectedMod) - 1])
    ForcePageReset()
  EndEvent

  Event OnHighlightST()
    SetInfoText("Lets the selected mod win over the one before it, in all saves.")
  EndEvent
EndState

State MoveDown
  Event OnSelectST()
    Ledger.Prefer(rankedMods[rankedMods.Find(selectedMod) + 1], selectedMod)
    ForcePageReset()
  EndEvent

  Event OnHighlightST()
    SetInfoText("Lets the next mod win over the selected one, in all saves.")
  EndEvent
EndState

State Unregister
  Event OnSelectST()
    If ShowMessage("Unregister " + selectedMod + "? Its settings are removed from all saves. Points stay.", True, "Unregister")
      Ledger.Unregister(selectedMod)
      TurnTo(0)
    EndIf
  EndEvent

  Event OnHighlightST()
    SetInfoText("For a mod that you have removed. One that is still installed may register again.")
  EndEvent
EndState
