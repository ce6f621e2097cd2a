Scriptname SedgeRelationshipsStore extends Quest Hidden
{The first of the layers that make up the ledger: Store, Mods, Settings, Registry, Npcs, Rules and Ledger.
They are one object because a call on Self keeps the object's lock, so whatever happens between two calls to
something else is atomic. No layer has an OnInit, as a client's own OnInit would not wait for it.}

Int Property SaveFormat = 1 Auto Hidden
{A save keeps the value that it began with, which tells a later release what to convert.}

; A full table is replaced in two steps: the larger arrays are made, which lets go of the lock, and then filled by
; these, which keep it. SKSE's Resize functions would lose what another thread wrote in between.

Int Function NextCapacity(Int capacity)
  If capacity == 0
    Return 16
  EndIf
  Return capacity * 2
EndFunction

Int[] Function CopyInts(Int[] source, Int[] target)
  Int index = source.Length
  While index > 0
    index -= 1
    target[index] = source[index]
  EndWhile
  Return target
EndFunction

Float[] Function CopyFloats(Float[] source, Float[] target)
  Int index = source.Length
  While index > 0
    index -= 1
    target[index] = source[index]
  EndWhile
  Return target
EndFunction

String[] Function CopyStrings(String[] source, String[] target)
  Int index = source.Length
  While index > 0
    index -= 1
    target[index] = source[index]
  EndWhile
  Return target
EndFunction

Form[] Function CopyForms(Form[] source, Form[] target)
  Int index = source.Length
  While index > 0
    index -= 1
    target[index] = source[index]
  EndWhile
  Return target
EndFunction
