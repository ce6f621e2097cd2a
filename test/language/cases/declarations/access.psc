; games: starfield
Scriptname Case extends Vault:Keeper

Function F(Vault:Keeper other)
  Family()
  other.Family()
  Personal()
  other.Personal() ; error: no-access <SelfOnly>
  Secret() ; error: no-access <Private>
  Nearby() ; error: no-access <Internal>
EndFunction

Function Alone() SelfOnly ; error: bad-flag
EndFunction
Function Homeless() Internal ; error: bad-flag
EndFunction

; file: Vault/Keeper.psc
Scriptname Vault:Keeper
Function Secret() Private
EndFunction
Function Family() Protected
EndFunction
Function Personal() Protected SelfOnly
EndFunction
Function Nearby() Internal
EndFunction

; file: Vault/Clerk.psc
Scriptname Vault:Clerk
Function F(Vault:Keeper other)
  other.Nearby()
  other.Family() ; error: no-access <Protected>
EndFunction

; file: Heir.psc
Scriptname Heir extends Vault:Keeper
Function Family() ; error: bad-override <that one is Protected>
EndFunction
