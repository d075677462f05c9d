/** An answer waits at most this many milliseconds for others. */
const GATHERING = 15;

let underWay = 0;
let waiting: (() => void)[] = [];

function releaseAll(): void {
  for (const release of waiting) release();
  waiting = [];
}

/**
 * Settles as `work` does, but in the same moment as other work that ends just after it. The browser paints a frame
 * between one worker's answer and the next if the first changes the page, and a drag sets off several.
 */
export async function withOthers<T>(work: Promise<T>): Promise<T> {
  underWay++;
  try {
    return await work;
  } finally {
    await new Promise<void>((release) => {
      waiting.push(release);
      if (--underWay === 0) releaseAll();
      else setTimeout(release, GATHERING);
    });
  }
}
