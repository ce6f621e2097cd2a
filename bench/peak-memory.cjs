if (require('node:worker_threads').isMainThread) {
  process.on('exit', () => console.log(`peak kilobytes ${process.resourceUsage().maxRSS}`));
}
