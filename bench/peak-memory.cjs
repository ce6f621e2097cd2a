if (require('node:worker_threads').isMainThread) {
  process.on('exit', () => {
    const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
    console.log(`peak kilobytes ${maxRSS}, processor microseconds ${userCPUTime + systemCPUTime}`);
  });
}
