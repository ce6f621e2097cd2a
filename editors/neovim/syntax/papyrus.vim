" The words of all three games. Names are coloured by the server, from Neovim 0.9.
if exists('b:current_syntax')
  finish
endif

syntax case ignore
syntax keyword papyrusFlow If ElseIf Else EndIf While EndWhile Return
syntax keyword papyrusFlow LockGuard EndLockGuard TryLockGuard ElseTryLockGuard EndTryLockGuard
syntax keyword papyrusKeyword Scriptname Extends Import Function EndFunction Event EndEvent Property EndProperty
syntax keyword papyrusKeyword State EndState Struct EndStruct Group EndGroup CustomEvent Guard As Is New Length Self Parent
syntax keyword papyrusType Int Float Bool String Var CustomEventName ScriptEventName StructVarName
syntax keyword papyrusFlag Auto AutoReadOnly Global Native Const DebugOnly BetaOnly Hidden Conditional Mandatory
syntax keyword papyrusFlag Private Protected Internal SelfOnly ProtectsFunctionLogic RequiresGuard
syntax keyword papyrusConstant True False None
syntax match papyrusNumber /\<\(0x\x\+\|\d\+\(\.\d\+\)\?\)\>/
syntax region papyrusString start=/"/ skip=/\\./ end=/"\|$/
syntax match papyrusComment /;.*/
syntax region papyrusComment start=+;/+ end=+/;+
syntax region papyrusDoc start=/{/ end=/}/
syntax sync minlines=200

highlight default link papyrusFlow Conditional
highlight default link papyrusKeyword Keyword
highlight default link papyrusType Type
highlight default link papyrusFlag StorageClass
highlight default link papyrusConstant Constant
highlight default link papyrusNumber Number
highlight default link papyrusString String
highlight default link papyrusComment Comment
highlight default link papyrusDoc SpecialComment

let b:current_syntax = 'papyrus'
