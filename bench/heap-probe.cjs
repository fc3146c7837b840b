// Preloaded into the server. Resident memory rises and falls with the garbage; what a full collection leaves shows a leak.
process.on('message', () => {
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  process.send((heapUsed + external) / 2 ** 20);
});
process.channel.unref();
