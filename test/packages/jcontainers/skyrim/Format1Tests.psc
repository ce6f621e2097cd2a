Scriptname Format1Tests extends SedgeTest
{Users keep saves like this one. Never make it anew: if this fails, the change needs a migration.}

Function BeforeGame()
  StartFromSave("Format1.sedgesave")
EndFunction

Function TestEachKindOfObjectAndItsLifetimeAreWhole()
  Int retained = 6
  Int freed = 7
  Int young = 8
  Assert(JValue.isExists(young))
  PassTime(12)
  Assert(JValue.isArray(retained) && !JValue.isExists(young))
  AssertEqualString(JDB.solveStr(".camp.self.name") + JDB.solveInt(".camp.logs") + JDB.solveInt(".camp.ints[-2]"), "Hearth31")
  AssertEqualFloat(JDB.solveFlt(".camp.heat"), 0.5)
  AssertEqualForm(JDB.solveForm(".camp.forms[__formData|Camp.esp|0x800][0]"), FindForm("Dry"))
  ExpectError("a JMap from JMap.object, was freed")
  JMap.count(freed)
EndFunction
