// Makes the README's moving picture from a film that the built app saves. It needs ffmpeg, and `npm run build` first.
import { execFileSync } from 'node:child_process';
import { checkSize, withBuiltApp } from './builtApp.js';

const PICTURE = 'docs/kruskal.gif';
const MOST_BYTES = 2_000_000;
/** Twice as fast as the film, and with one palette for all frames, so that only what moves is stored. */
const FILTERS = [
  'setpts=PTS/2,fps=15,scale=800:-1:flags=area,split[frames][sample]',
  '[sample]palettegen=max_colors=48[palette]',
  '[frames][palette]paletteuse=dither=none:diff_mode=rectangle',
].join(';');

await withBuiltApp({}, async ({ page, press }) => {
  await press(/^Examples/);
  await press(/^Riverside/);
  await press(/^Export/);
  await press(/^Film/);
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Chapter').selectOption('Kruskal');
  await dialog.getByLabel('Words').uncheck();
  const [film] = await Promise.all([page.waitForEvent('download', { timeout: 0 }), press('Save film')]);
  execFileSync('ffmpeg', ['-v', 'error', '-y', '-i', await film.path(), '-filter_complex', FILTERS, PICTURE]);
});
checkSize(PICTURE, MOST_BYTES);
