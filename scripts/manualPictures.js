// Makes the pictures in docs/using.md from the built app. It needs ffmpeg, and `npm run build` first.
import { execFileSync } from 'node:child_process';
import { checkSize, withBuiltApp } from './builtApp.js';

const MOST_BYTES = 100_000;
/** With reduced motion a step is whole at once, so a picture does not depend on the machine's speed. */
const PAGE = { viewport: { width: 1280, height: 800 }, reducedMotion: 'reduce' };
const FEWER_COLOURS =
  'split[picture][sample];[sample]palettegen=reserve_transparent=0[palette];[picture][palette]paletteuse=dither=none';

/** How to get from the first screen to each picture. */
const PICTURES = {
  async learner({ page, press }) {
    await press(/^Practice/);
    for (const ends of ['2–5', '3–4', '5–6', '1–2', '4–7', '3–7']) {
      await page.getByRole('button', { name: `Pipe ${ends}:` }).press('Enter');
      await press(/^Accept/);
    }
    await page.getByRole('region', { name: 'Practice' }).getByText(/loop/).first().waitFor();
  },

  async student({ page, press }) {
    await press(/^Practice/);
    await press('Test my program');
    await page.getByLabel('What did your program print?').fill('3');
    await press(/^Check/);
    await page.getByRole('button', { name: 'Next city' }).waitFor();
  },

  async teacher({ page, press }) {
    await press(/^Examples/);
    await press(/^Lettered graph/);
    await page.getByRole('heading', { name: 'Graph input' }).waitFor();
    await press('Hide answers');
    await press(/^Present/);
    for (let presses = 0; presses < 9; presses++) await press('Next step');
  },
};

for (const [name, reach] of Object.entries(PICTURES)) {
  const picture = `docs/${name}.png`;
  await withBuiltApp(PAGE, async (app) => {
    await reach(app);
    await app.page.mouse.move(0, 0);
    await app.page.evaluate('document.activeElement.blur()');
    const input = await app.page.screenshot({ animations: 'disabled' });
    execFileSync('ffmpeg', ['-v', 'error', '-y', '-i', '-', '-filter_complex', FEWER_COLOURS, picture], { input });
  });
  checkSize(picture, MOST_BYTES);
}
