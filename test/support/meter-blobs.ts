// Meter blobs built without src/desk, so that a fault there cannot cancel out against them.

/** `count` floats, 0 but for those given by index. */
export function floatBlob(count, values = {}) {
  const blob = Buffer.alloc(4 + count * 4);
  blob.writeInt32LE(count);
  for (const [index, value] of Object.entries(values)) blob.writeFloatLE(value, 4 + Number(index) * 4);
  return blob;
}

export function shortBlob(count, length, values = {}) {
  const blob = Buffer.alloc(4 + length * 2);
  blob.writeInt32LE(count);
  for (const [index, value] of Object.entries(values)) blob.writeInt16LE(value, 4 + Number(index) * 2);
  return blob;
}
