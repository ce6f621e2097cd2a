Scriptname SedgeMenu Hidden
{Lets a test use the mod's settings menu as a player does. Each call returns once the mod's scripts have answered, and
fails the test if a player could not do it. A control is named by its id, its state, or its label.}

Function Open(String asMenu = "") Native Global
{Opens a menu at its front page. A mod with several names one, by its title, config folder or script.}
Function OpenPage(String asPage) Native Global
Function Close() Native Global

Function Click(String asControl) Native Global
{For a toggle, a stepper, a button, or a text that does something.}
Function SetToggle(String asControl, Bool abOn) Native Global
Function SetSlider(String asControl, Float afValue) Native Global
Function Choose(String asControl, String asOption) Native Global
Function ChooseIndex(String asControl, Int aiIndex) Native Global
Function SetText(String asControl, String asText) Native Global
Function SetColor(String asControl, Int aiColor) Native Global
Function SetKey(String asControl, Int aiKeyCode, Int aiModifiers = 0) Native Global
{-1 takes the key away. Fallout 4's modifiers are Shift 1, Ctrl 2 and Alt 4.}
Function Reset(String asControl) Native Global
{Gives the control its default.}
Function Answer(Bool abAccept = True) Native Global
{Closes the message that the menu shows.}
Function PressKey(Int aiKeyCode, Int aiModifiers = 0, Float afSeconds = 0.1) Native Global
{Runs the keybinds of keybinds.json that have this key. The menu must be closed.}
Function SetLanguage(String asLanguage) Native Global
{As the translation files are named, such as "french" or "fr".}

Bool Function IsShown(String asControl) Native Global
Bool Function IsEnabled(String asControl) Native Global
Bool Function IsOn(String asControl) Native Global
Float Function GetValue(String asControl) Native Global
{A slider's value, a colour or a key code.}
String Function GetText(String asControl) Native Global
{The value as the player reads it.}
String Function GetHelp(String asControl) Native Global
String Function GetDialogStart(String asControl) Native Global
{What the control's dialog starts at: a number, the index of an option, or text. The dialog is then cancelled.}
String Function GetDialogDefault(String asControl) Native Global
String Function GetTitle() Native Global
String[] Function GetPages() Native Global
String Function GetMessage() Native Global
{Empty if the menu shows none.}
