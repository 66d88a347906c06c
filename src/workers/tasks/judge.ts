import { judgeFiles } from '../../check/judgeFiles';

export async function judgeZip(): Promise<Blob> {
  // Loaded on demand, because the zip writer is large and rarely used.
  const { strToU8, zipSync } = await import('fflate');
  const files = Object.entries(judgeFiles()).map(([name, text]) => [name, strToU8(text)] as const);
  return new Blob([zipSync(Object.fromEntries(files), { level: 1 }) as Uint8Array<ArrayBuffer>], {
    type: 'application/zip',
  });
}
