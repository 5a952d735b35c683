// Every thread starts here, and imports the file that its pool names. Piscina would `require` that file, and
// Node 20 and 22 abort the whole process when a thread is ended while it requires an ES module.
export = import('node:worker_threads')
  .then(({ workerData }) => import(workerData.url))
  .then((thread) => thread.default);
