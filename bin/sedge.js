#!/usr/bin/env node
require('./launch.js').run(process.argv.slice(2));
