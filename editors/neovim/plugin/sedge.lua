-- Starts `sedge lsp` for Papyrus, MCM files and menu XML. Needs Neovim 0.7 or later.
-- vim.g.sedge_command replaces the command line, as in { 'sedge', 'lsp', '--import', '../SkyUI/Source' }.

vim.cmd([[
  autocmd BufRead,BufNewFile *.psc,*.PSC setlocal filetype=papyrus
  autocmd BufRead,BufNewFile *.ppj setlocal filetype=xml
]])

-- Lua patterns for a path in lower case.
local SERVED = { '%.psc$', '/mcm/.*%.json$', '/mcm/.*%.ini$', '/interface/translations/', '/menus/.*%.xml$', '%.es[pml]%.jsonc$', '%.es[pml]%.d/.*%.jsonc$' }

local client_id

local function is_served(path)
  local slashed = path:lower():gsub('\\', '/')
  for _, pattern in ipairs(SERVED) do
    if slashed:match(pattern) then return true end
  end
  return false
end

local function run_test(command)
  local launch = command.arguments[1]
  local words = vim.deepcopy(vim.g.sedge_command or { vim.fn.exepath('sedge'), 'lsp' })
  for index, word in ipairs(words) do
    if word == 'lsp' then words[index] = 'test' end
  end
  vim.cmd('botright new')
  vim.fn.termopen(vim.list_extend(words, { launch.path, '--filter', launch.test }))
end

local function start()
  local config = {
    name = 'sedge',
    -- On Windows the command is sedge.cmd, which only its full path finds.
    cmd = vim.g.sedge_command or { vim.fn.exepath('sedge'), 'lsp' },
    root_dir = vim.fn.getcwd(),
    flags = { debounce_text_changes = 20 },
    commands = {
      ['sedge.runTest'] = run_test,
      ['sedge.debugTest'] = function() vim.notify('Debugging needs a client for the Debug Adapter Protocol, which starts sedge debug') end,
    },
    on_exit = function() client_id = nil end,
  }
  if vim.lsp.start then return vim.lsp.start(config, { attach = false }) end
  return vim.lsp.start_client(config)
end

local function show_assembly()
  local params = { textDocument = vim.lsp.util.make_text_document_params() }
  vim.lsp.buf_request(0, 'sedge/assembly', params, function(failure, listing)
    if not listing then return vim.notify(failure and failure.message or 'No listing', vim.log.levels.ERROR) end
    vim.cmd('vnew | setlocal buftype=nofile bufhidden=wipe noswapfile')
    vim.api.nvim_buf_set_lines(0, 0, -1, false, vim.split(listing, '\n'))
  end)
end

-- One server serves every mod: it finds each file's by itself.
vim.api.nvim_create_autocmd({ 'BufReadPost', 'BufNewFile', 'BufFilePost' }, {
  group = vim.api.nvim_create_augroup('sedge', {}),
  callback = function(event)
    local path = vim.api.nvim_buf_get_name(event.buf)
    if not is_served(path) then return end
    client_id = client_id or start()
    if not client_id then return end
    -- The file type is not set yet, and the server is told it when the buffer is attached.
    vim.schedule(function()
      if client_id and vim.api.nvim_buf_is_loaded(event.buf) then vim.lsp.buf_attach_client(event.buf, client_id) end
    end)
    if not path:lower():match('%.psc$') and not path:lower():match('%.jsonc?$') then return end
    vim.bo[event.buf].omnifunc = 'v:lua.vim.lsp.omnifunc'
    vim.bo[event.buf].tagfunc = 'v:lua.vim.lsp.tagfunc'
    if not path:lower():match('%.psc$') then return end
    vim.bo[event.buf].formatexpr = 'v:lua.vim.lsp.formatexpr()'
    vim.bo[event.buf].commentstring = '; %s'
    vim.api.nvim_buf_create_user_command(event.buf, 'SedgeAssembly', show_assembly, {})
  end,
})
