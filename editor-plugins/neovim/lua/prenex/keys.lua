-- Gives K, CTRL-] and CTRL-X CTRL-O to the server, as newer versions of Neovim do by themselves.
local keys = {}

function keys.set_defaults(buffer)
  for _, option in ipairs({ "tagfunc", "omnifunc" }) do
    if vim.bo[buffer][option] == "" then
      vim.bo[buffer][option] = "v:lua.vim.lsp." .. option
    end
  end
  vim.api.nvim_buf_call(buffer, function()
    if vim.fn.maparg("K", "n") == "" and vim.bo.keywordprg == "" then
      vim.keymap.set("n", "K", vim.lsp.buf.hover, { buffer = buffer, desc = "Hover" })
    end
  end)
end

return keys
