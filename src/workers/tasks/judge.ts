export async function judgeZip(): Promise<Blob> {
  const [{ strToU8, zipSync }, { judgeFiles }] = await Promise.all([
    import('fflate'),
    import('../../check/judgeFiles'),
  ]);
  const files = Object.entries(judgeFiles()).map(([name, text]) => [name, strToU8(text)] as const);
  return new Blob([zipSync(Object.fromEntries(files), { level: 1 }) as Uint8Array<ArrayBuffer>], {
    type: 'application/zip',
  });
}
