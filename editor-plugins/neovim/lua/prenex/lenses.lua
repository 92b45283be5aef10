-- Keeps code lenses current. vim.lsp.codelens.refresh would skip a refresh while an older one is
-- under way, and Prenex's answer waits for a run of the program.
local compatibility = require("prenex.compatibility")

local lenses = {}

function lenses.refresh(client, buffer)
  if not vim.api.nvim_buf_is_loaded(buffer) then
    return
  end
  local tick = vim.api.nvim_buf_get_changedtick(buffer)
  local function is_current()
    return vim.api.nvim_buf_is_loaded(buffer) and vim.api.nvim_buf_get_changedtick(buffer) == tick
  end
  local params = { textDocument = { uri = vim.uri_from_bufnr(buffer) } }
  compatibility.request(client, "textDocument/codeLens", params, function(_, found)
    if found and is_current() then
      vim.lsp.codelens.save(found, buffer, client.id)
      vim.lsp.codelens.display(found, buffer, client.id)
    end
  end, buffer)
end

return lenses
