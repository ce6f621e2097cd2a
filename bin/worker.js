require('./launch.js').load().program.serveAsWorker();
