-- Keeps code lenses current. Neovim would skip a refresh while an older one is under way, and
-- Prenex's answer waits for a run of the program. After an edit, 0.12 ignores the server's call for
-- a refresh altogether.
local compatibility = require("prenex.compatibility")

local lenses = {}

local namespace = vim.api.nvim_create_namespace("prenex_lenses")

-- At the ends of lines, so that the text does not jump as lenses come and go.
local function draw(found, buffer)
  local rows = {}
  for _, lens in ipairs(found) do
    local row = lens.range.start.line
    local chunks = rows[row] or {}
    table.insert(chunks, { rows[row] and " | " or " ", "LspCodeLensSeparator" })
    table.insert(chunks, { lens.command.title, "LspCodeLens" })
    rows[row] = chunks
  end
  for row, chunks in pairs(rows) do
    local mark = { virt_text = chunks, hl_mode = "combine", strict = false }
    vim.api.nvim_buf_set_extmark(buffer, namespace, row, 0, mark)
  end
end

local function show(found, buffer, client)
  if vim.fn.has("nvim-0.12") == 0 then
    vim.lsp.codelens.save(found, buffer, client.id)
    return vim.lsp.codelens.display(found, buffer, client.id)
  end
  vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
  -- Someone who has turned on Neovim's own lenses should not see each twice.
  if not vim.lsp.codelens.is_enabled({ bufnr = buffer }) then
    draw(found, buffer)
  end
end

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
      show(found, buffer, client)
    end
  end, buffer)
end

return lenses
