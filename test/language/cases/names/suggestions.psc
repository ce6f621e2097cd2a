Scriptname Case extends Quest

Int Property Stock Auto Hiden ; error: unknown-flag <did you mean Hidden?>
Int Property Price Auto
Actr keeper ; error: unknown-script <cannot find the script Actr; did you mean Actor?>

Function Sell(Actor buyer, Int amount, Case other)
  buyer.IsInCobmat() ; error: unknown-function <Actor has no function IsInCobmat; did you mean IsInCombat?>
  amuont = 1 ; error: unknown-name <there is no variable or property amuont; did you mean amount?>
  buyre.Kill() ; error: unknown-name <did you mean buyer?>
  other.Prise = 1 ; error: unknown-member <Case has no property Prise; did you mean Price?>
  Sell(buyer, amonut = 1) ; error: bad-arguments <did you mean amount?>
  Utilty.Wait(1.0) ; error: unknown-script <did you mean Utility?>
  amount = other.Price() ; error: unknown-function <leave out the brackets>
  amount = other.Sell ; error: unknown-member <add () to call it>
EndFunction
