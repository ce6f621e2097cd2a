Scriptname SedgeRelationshipsWords Hidden
{How the menu words ranks, settings and numbers.}

String Function RankName(Int rank) Global
  String[] names = StringUtil.Split("Archnemesis,Enemy,Foe,Rival,Acquaintance,Friend,Confidant,Ally,Lover", ",")
  Return names[rank + 4]
EndFunction

String Function SyncModeName(Int mode) Global
  String[] names = StringUtil.Split("Not synced,To the game,From the game,Both ways", ",")
  Return names[mode]
EndFunction

String Function CapText(SedgeRelationshipsRules rules, Int packed) Global
  Return RankName(rules.BottomOf(packed)) + " to " + RankName(rules.TopOf(packed))
EndFunction

String Function MatterName(SedgeRelationshipsRules rules, Int matter) Global
  Int row = matter / rules.KINDS
  Int kind = matter % rules.KINDS
  String who = "Everyone: "
  If row != rules.EVERYONE
    who = rules.NameAt(row) + ": "
  EndIf
  If kind == rules.SYNC_MODE
    Return who + "sync mode"
  ElseIf kind == rules.CAP
    Return who + "rank cap"
  ElseIf kind < rules.FALL - 5
    Return who + "pace " + (kind - rules.RISE) + " to " + (kind - rules.RISE + 1)
  EndIf
  Return who + "pace " + (kind - rules.FALL + 1) + " to " + (kind - rules.FALL)
EndFunction

String Function ValueText(SedgeRelationshipsRules rules, Int matter, Float value) Global
  Int kind = matter % rules.KINDS
  If kind == rules.SYNC_MODE
    Return SyncModeName(value as Int)
  ElseIf kind == rules.CAP
    Return CapText(rules, value as Int)
  EndIf
  Return Decimal(value) + "x"
EndFunction

String Function Decimal(Float value) Global
  {A multiplier to four places, with no zeros at the end.}
  Int parts = 10000
  Int scaled = (value * parts + 0.5) as Int
  String text = scaled / parts
  Int rest = scaled % parts
  If rest > 0
    text += "."
  EndIf
  While rest > 0
    parts /= 10
    text += rest / parts
    rest %= parts
  EndWhile
  Return text
EndFunction

String Function Joined(String[] parts) Global
  String text = ""
  Int index = 0
  While index < parts.Length
    text += parts[index] + ". "
    index += 1
  EndWhile
  Return text
EndFunction
