import md5 from 'md5';

self.addEventListener('message', ({ data }: MessageEvent<ArrayBuffer>) => self.postMessage(md5(new Uint8Array(data))));
