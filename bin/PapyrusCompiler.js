#!/usr/bin/env node
require('./launch.js').run(['compile', ...process.argv.slice(2)]);
