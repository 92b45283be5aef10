" ML Basis and CM files.
if exists('b:current_syntax')
  finish
endif

syntax keyword smlprojectKeyword ann and bas basis end in let local open Group Library is
syntax keyword smlprojectKeyword structure signature functor funsig
syntax match smlprojectPath "[[:alnum:]_./-]*[./][[:alnum:]_./-]\+"
syntax match smlprojectVariable "\$([^)]*)\|\$[[:alnum:]_.-]*"
syntax match smlprojectDirective "^#\s*\a\+"
syntax region smlprojectString start=+"+ skip=+\\.+ end=+"+ oneline
syntax region smlprojectComment start="(\*" end="\*)" contains=smlprojectComment,@Spell

highlight default link smlprojectKeyword Keyword
highlight default link smlprojectPath String
highlight default link smlprojectVariable Identifier
highlight default link smlprojectDirective PreProc
highlight default link smlprojectString String
highlight default link smlprojectComment Comment

let b:current_syntax = 'smlproject'
