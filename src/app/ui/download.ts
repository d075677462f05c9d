/** Hands a file to the browser to save. */
export function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name.replace(/[\p{Cc}/\\:*?"<>|]/gu, '_') }).click();
  // The browser reads the address only once the user has chosen where to save.
  setTimeout(() => URL.revokeObjectURL(href), 600_000);
}
