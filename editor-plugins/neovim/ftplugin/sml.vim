" Older versions of Neovim have no such file of their own.
setlocal commentstring=(*\ %s\ *) iskeyword+='
let b:undo_ftplugin = get(b:, 'undo_ftplugin', 'execute') . ' | setlocal commentstring< iskeyword<'
