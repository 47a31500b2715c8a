/**
 * For the engineer alone. GET downloads the desk as a complete scene, or the demo's open file with its edits.
 * POST opens a `SceneUpload` in the demo.
 */
export const SCENE_ROUTE = '/relay/scene';

export interface SceneUpload {
  readonly name: string;
  /** The file's bytes. */
  readonly base64: string;
}

export const sceneUpload = (name: string, bytes: Uint8Array): SceneUpload => ({
  name,
  base64: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')),
});

/** The header that makes a download, whatever letters its name has. */
export function attachment(name: string): string {
  const escaped = [...new TextEncoder().encode(name)].map((byte) => `%${byte.toString(16).padStart(2, '0')}`);
  return `attachment; filename="${name.replace(/[^\w .-]/g, '_')}"; filename*=UTF-8''${escaped.join('')}`;
}

/** The file name in that header. */
export function attachmentName(header: string | null): string | undefined {
  const escaped = /filename\*=UTF-8''(\S+)/.exec(header ?? '')?.[1];
  return escaped && decodeURIComponent(escaped);
}
