import { judgeFiles } from '../../check/judgeFiles';

export async function judgeZip(): Promise<Blob> {
  // The zip writer is large, and few need it.
  const { strToU8, zipSync } = await import('fflate');
  const files = Object.entries(judgeFiles()).map(([name, text]) => [name, strToU8(text)] as const);
  return new Blob([zipSync(Object.fromEntries(files), { level: 1 }) as Uint8Array<ArrayBuffer>], {
    type: 'application/zip',
  });
}
