// Preloaded into the server. Resident memory rises and falls with the garbage; what a full collection leaves shows a leak.
const { gc } = globalThis;
if (!gc || !process.channel) throw new Error('The heap probe needs --expose-gc and an IPC channel');

process.on('message', () => {
  gc();
  const { heapUsed, external } = process.memoryUsage();
  process.send?.((heapUsed + external) / 2 ** 20);
});
process.channel.unref();
