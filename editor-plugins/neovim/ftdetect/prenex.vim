" These override Neovim's own guesses, which give .sig and .cm to other languages.
autocmd BufRead,BufNewFile *.sml,*.sig,*.fun set filetype=sml
autocmd BufRead,BufNewFile *.mlb,*.cm set filetype=smlproject
autocmd BufRead,BufNewFile *.fw set filetype=fomega
