-- What differs between the versions of Neovim from 0.7 on.
local compatibility = {}

function compatibility.start_client(config)
  if vim.fn.has("nvim-0.11") == 1 then
    return vim.lsp.start(config, { attach = false })
  end
  return vim.lsp.start_client(config)
end

function compatibility.request(client, ...)
  if vim.fn.has("nvim-0.11") == 1 then
    return client:request(...)
  end
  return client.request(...)
end

return compatibility
