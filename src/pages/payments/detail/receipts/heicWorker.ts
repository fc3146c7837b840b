export interface HeicTask {
  /** The address of libheif, which stays a file of its own as its licence, the LGPL, asks. */
  library: string;
  content: ArrayBuffer;
}

interface HeifImage {
  get_width(): number;
  get_height(): number;
  is_primary(): boolean;
  display(target: ImageData, done: (filled: ImageData | null) => void): void;
}

declare function importScripts(url: string): void;
declare function libheif(): { HeifDecoder: new () => { decode(content: Uint8Array): HeifImage[] } };

/** Above a phone's 50 megapixels. A picture takes 4 bytes for each, several times over. */
const maxPixels = 70_000_000;

async function decode({ library, content }: HeicTask): Promise<ImageBitmap> {
  importScripts(library);
  const images = new (libheif().HeifDecoder)().decode(new Uint8Array(content));
  const image = images.find((candidate) => candidate.is_primary());
  if (!image || image.get_width() * image.get_height() > maxPixels) throw new Error('No picture of a usable size');
  const target = new ImageData(image.get_width(), image.get_height());
  const pixels = await new Promise<ImageData | null>((resolve) => image.display(target, resolve));
  if (!pixels) throw new Error('The picture is damaged');
  return createImageBitmap(pixels);
}

// Answers with the picture, or with null.
self.addEventListener('message', ({ data }: MessageEvent<HeicTask>) =>
  decode(data).then(
    (bitmap) => self.postMessage(bitmap, { transfer: [bitmap] }),
    () => self.postMessage(null),
  ),
);
