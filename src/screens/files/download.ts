export function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Safari reads the blob only once the person has agreed to the download.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
