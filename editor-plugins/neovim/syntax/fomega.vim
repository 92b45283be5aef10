if exists('b:current_syntax')
  finish
endif

syntax keyword fomegaKeyword val rec type data exception const let in as forall
syntax keyword fomegaControl if then else match handle callcc abort new_prompt set cupto
syntax keyword fomegaType Int Bool String Unit Ans Prompt Ref Exn
syntax keyword fomegaBoolean true false
syntax match fomegaKeyword "/\\\|[\\λΛ∀]"
syntax match fomegaNumber "\<\d\+\>"
syntax match fomegaComment "--.*" contains=@Spell
syntax region fomegaString start=+"+ skip=+\\.+ end=+"+ oneline

highlight default link fomegaKeyword Keyword
highlight default link fomegaControl Conditional
highlight default link fomegaType Type
highlight default link fomegaBoolean Boolean
highlight default link fomegaNumber Number
highlight default link fomegaComment Comment
highlight default link fomegaString String

let b:current_syntax = 'fomega'
