Scriptname Case Conditional Hidden

Int counted Conditional
Int secret Hidden ; error: bad-flag <cannot be put on a variable>
Int Property Watched Auto Conditional Hidden
Int Property Reordered Hidden Auto ; error(skyrim): bad-flag <must come before>
Int Property Repeated Auto Hidden Hidden ; error(fallout4 starfield): bad-flag <given twice>
Int Property Needed Auto Mandatory ; error(skyrim): unknown-flag
Int Property Both = 1 Auto AutoReadOnly ; error: bad-flag

Function Twice() Global Global ; error: bad-flag <given twice>
EndFunction
