-- The one language server that all buffers share. It finds each file's project by itself.
local compatibility = require("prenex.compatibility")
local keys = require("prenex.keys")
local lenses = require("prenex.lenses")
local results = require("prenex.results")

local client = {
  options = { cmd = { "prenex", "lsp" }, settings = {}, lenses = true },
}

local COMMANDS = { "compare", "run", "trace", "elaborate", "cps" }

local client_id

local function complain(message)
  vim.notify("Prenex: " .. message, vim.log.levels.ERROR)
end

local function running()
  return client_id and vim.lsp.get_client_by_id(client_id)
end

function client.execute(command, arguments)
  if not running() then
    return complain("the language server is not running")
  end
  local params = { command = command, arguments = arguments }
  compatibility.request(running(), "workspace/executeCommand", params, function(failure, result)
    if failure then
      complain(failure.message)
    elseif result then
      results.show(result)
    end
  end, vim.uri_to_bufnr(arguments[1]))
end

-- Lenses and code actions call these.
local function command_handlers()
  local handlers = {}
  for _, name in ipairs(COMMANDS) do
    handlers["prenex." .. name] = function(command)
      client.execute(command.command, command.arguments)
    end
  end
  return handlers
end

local function refresh_lenses(buffer)
  if client.options.lenses and running() then
    lenses.refresh(running(), buffer)
  end
end

local function on_status(_, status)
  local buffer = vim.uri_to_bufnr(status.uri)
  vim.api.nvim_buf_set_var(buffer, "prenex_status", status)
  vim.cmd("redrawstatus!")
  refresh_lenses(buffer)
end

local function on_lenses_outdated(_, _, context)
  vim.tbl_map(refresh_lenses, compatibility.attached_buffers(context.client_id))
  return vim.NIL
end

local function on_attach(attached, buffer)
  vim.api.nvim_create_autocmd({ "TextChanged", "InsertLeave" }, {
    group = vim.api.nvim_create_augroup("prenex_" .. buffer, {}),
    buffer = buffer,
    callback = function()
      refresh_lenses(buffer)
    end,
  })
  -- prenex.json belongs to whatever serves JSON.
  if vim.bo[buffer].filetype ~= "json" then
    keys.set_defaults(buffer)
  end
  if client.options.on_attach then
    client.options.on_attach(attached, buffer)
  end
end

local function start()
  local options = client.options
  if vim.fn.executable(options.cmd[1]) == 0 then
    return complain(("cannot find `%s`; put it on your PATH, or set `cmd`"):format(options.cmd[1]))
  end
  return compatibility.start_client({
    name = "prenex",
    cmd = options.cmd,
    root_dir = vim.fn.getcwd(),
    capabilities = vim.tbl_deep_extend(
      "force",
      vim.lsp.protocol.make_client_capabilities(),
      { workspace = { codeLens = { refreshSupport = true } } },
      options.capabilities or {}
    ),
    init_options = vim.tbl_extend("force", options.settings, {
      clientShowsResults = true,
      clientShowsStatus = true,
    }),
    commands = command_handlers(),
    handlers = {
      ["prenex/didChangeStatus"] = on_status,
      ["workspace/codeLens/refresh"] = on_lenses_outdated,
    },
    on_attach = on_attach,
    on_exit = function()
      client_id = nil
    end,
  })
end

-- The protocol needs a name for each document, so a buffer without one is left alone.
function client.attach(buffer)
  if vim.bo[buffer].buftype ~= "" or vim.api.nvim_buf_get_name(buffer) == "" then
    return
  end
  client_id = client_id or start()
  if client_id then
    vim.lsp.buf_attach_client(buffer, client_id)
  end
end

return client
