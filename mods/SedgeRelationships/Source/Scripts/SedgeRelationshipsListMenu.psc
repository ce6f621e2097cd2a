Scriptname SedgeRelationshipsListMenu extends SKI_ConfigBase Hidden
{A menu whose pages each hold a list, which may be longer than the 128 options that SkyUI can show.}

Int Property PAGE_LENGTH = 40 AutoReadOnly
{Short, because an item can cost a frame.}

String listName
Int headerPosition
Int pageIndex
; The items so far, on any page
Int itemCount
; For each item that is shown, its option and the number that it stands for
Int[] options
Int[] subjects

Function BeginList(Int position)
  If CurrentPage != listName
    listName = CurrentPage
    pageIndex = 0
  EndIf
  headerPosition = position
  itemCount = 0
  options = Utility.CreateIntArray(PAGE_LENGTH)
  subjects = Utility.CreateIntArray(PAGE_LENGTH)
  SetCursorPosition(position + 2)
EndFunction

Bool Function CountItem()
  {Returns whether the item is among those shown.}
  itemCount += 1
  Return (itemCount - 1) / PAGE_LENGTH == pageIndex
EndFunction

Function KeepItem(Int option, Int subject)
  options[(itemCount - 1) % PAGE_LENGTH] = option
  subjects[(itemCount - 1) % PAGE_LENGTH] = subject
EndFunction

Function EndList(String title, String ifEmpty)
  If itemCount == 0
    AddTextOption(ifEmpty, "", OPTION_FLAG_DISABLED)
  EndIf
  SetCursorPosition(headerPosition)
  AddHeaderOption(title + " (" + itemCount + ")")
  If itemCount > PAGE_LENGTH
    AddSliderOptionST("Page", "Page", pageIndex + 1, "{0} of " + CountPages())
  Else
    AddHeaderOption("")
  EndIf
EndFunction

Bool Function IsItem(Int option)
  {False for a header, and for the line of an empty list.}
  Int index = options.Find(option)
  Return index >= 0 && pageIndex * PAGE_LENGTH + index < itemCount
EndFunction

Int Function SubjectOf(Int option)
  Return subjects[options.Find(option)]
EndFunction

Int Function CountPages()
  Return (itemCount + PAGE_LENGTH - 1) / PAGE_LENGTH
EndFunction

Function TurnTo(Int index)
  pageIndex = index
  ForcePageReset()
EndFunction

Event OnConfigClose()
  pageIndex = 0
EndEvent

State Page
  Event OnSliderOpenST()
    SetSliderDialogRange(1, CountPages())
    SetSliderDialogInterval(1)
    SetSliderDialogDefaultValue(1)
    SetSliderDialogStartValue(pageIndex + 1)
  EndEvent

  Event OnSliderAcceptST(Float value)
    TurnTo((value as Int) - 1)
  EndEvent
EndState
