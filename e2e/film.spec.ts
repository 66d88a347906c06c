import { ALL_FORMATS, BufferSource, Input } from 'mediabunny';
import { type App, expect, test } from './app';
import { downloadOf, swappedCity } from './cityFiles';
import { choose, openExample } from './mapActions';

const dialogOf = ({ page }: App) => page.getByRole('dialog', { name: 'Film' });

async function openFilm(app: App, chapter = 'Whole story') {
  await choose(app, 'Export', 'Film');
  await dialogOf(app).getByLabel('Chapter').selectOption(chapter);
}

async function savedFilm(app: App) {
  const { name, bytes } = await downloadOf(app, () => app.button('Save film').click());
  const input = new Input({ source: new BufferSource(bytes), formats: ALL_FORMATS });
  const track = (await input.getPrimaryVideoTrack())!;
  return { name, bytes, track, seconds: await input.computeDuration() };
}

/** Stands in for a browser that cannot encode the codecs whose names match. */
const withoutCodecs = ({ page }: App, pattern: string) =>
  page.addInitScript((pattern) => {
    const ask = VideoEncoder.isConfigSupported.bind(VideoEncoder);
    VideoEncoder.isConfigSupported = async (config) =>
      config.codec.match(pattern) ? { supported: false } : ask(config);
  }, pattern);

/** Plays a file on a page with no Content-Security-Policy, and gives the share of it that is water at some times. */
async function waterIn({ page }: App, bytes: Buffer, times: number[]) {
  const player = await page.context().newPage();
  const shares = await player.evaluate(
    async ({ base64, times }) => {
      const video = document.createElement('video');
      video.src = URL.createObjectURL(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
      await new Promise((resolve) => (video.onloadeddata = resolve));
      const context = new OffscreenCanvas(640, 360).getContext('2d')!;
      const shares = [];
      for (const time of times) {
        video.currentTime = time;
        await new Promise((resolve) => (video.onseeked = resolve));
        context.drawImage(video, 0, 0, 640, 360);
        const pixels = new Uint32Array(context.getImageData(0, 0, 640, 360).data.buffer);
        shares.push(pixels.filter((pixel) => ((pixel >> 16) & 255) - (pixel & 255) > 80).length / pixels.length);
      }
      return shares;
    },
    { base64: bytes.toString('base64'), times },
  );
  await player.close();
  return shares;
}

test('a chapter is saved as a fast-start MP4 of the length promised, in which the water arrives', async ({ app }) => {
  await openExample(app, 'Sample 2');
  const config = { codec: 'avc1.640028', width: 1920, height: 1080 };
  const { supported } = await app.page.evaluate((config) => VideoEncoder.isConfigSupported(config), config);
  test.skip(!supported, 'This build of Chromium has no H.264 encoder.');
  await openFilm(app, 'Today');
  const promised = parseInt(await dialogOf(app).getByText('seconds, as an MP4').innerText());
  const { name, bytes, track, seconds } = await savedFilm(app);
  expect([name, track.codec, track.displayWidth, track.displayHeight]).toEqual([
    'sample-2-today.mp4',
    'avc',
    1920,
    1080,
  ]);
  expect(await track.getColorSpace()).toMatchObject({ matrix: 'bt709', fullRange: false });
  expect(bytes.indexOf('moov')).toBeLessThan(bytes.indexOf('mdat'));
  expect(Math.round(seconds)).toBe(promised);
  const [first, last] = await waterIn(app, bytes, [0.01, seconds - 0.1]);
  expect(last).toBeGreaterThan(first + 0.005);
  await expect(dialogOf(app).getByRole('status')).toHaveText('Saved as sample-2-today.mp4.');
});

test('without H.264 the film is WebM, and the dialog says so', async ({ app }) => {
  await withoutCodecs(app, '^avc');
  await openExample(app, 'Sample 2');
  await openFilm(app, 'Today');
  await dialogOf(app).getByLabel('Words').uncheck();
  await expect(dialogOf(app)).toContainText('4 seconds, as WebM');
  const { name, track, seconds } = await savedFilm(app);
  expect([name, track.codec, Math.round(seconds)]).toEqual(['sample-2-today.webm', 'vp9', 4]);
});

test('a browser with no video encoder is told so', async ({ app }) => {
  await app.page.addInitScript(() => Reflect.deleteProperty(window, 'VideoEncoder'));
  await app.open();
  await choose(app, 'Export', 'Film');
  await expect(app.alert).toContainText('This browser cannot encode video.');
  await expect(app.button('Save film')).toHaveCount(0);
});

test('an encoder that fails is reported, and the film can be tried again', async ({ app }) => {
  await app.page.addInitScript(() => {
    VideoEncoder.prototype.encode = () => {
      throw new Error('out of memory');
    };
  });
  await app.open();
  await openFilm(app);
  await app.button('Save film').click();
  await expect(app.alert).toContainText('The film could not be made: out of memory');
  await expect(app.button('Save film')).toBeEnabled();
});

test('a film shows its progress, and once cancelled saves nothing', async ({ app }) => {
  const names: string[] = [];
  app.page.on('download', (download) => names.push(download.suggestedFilename()));
  await openExample(app, 'Sample 2');
  await openFilm(app);
  await app.button('Save film').click();
  await expect(dialogOf(app).getByRole('progressbar')).toHaveAttribute('value', /^[1-9]/);
  await app.button('Cancel').click();
  await dialogOf(app).getByLabel('Chapter').selectOption('Today');
  await dialogOf(app).getByLabel('Words').uncheck();
  await savedFilm(app);
  expect(names).toEqual([expect.stringContaining('sample-2-today')]);
});

test('the dialog offers the chosen algorithm, and warns that hidden answers will show', async ({ app }) => {
  await app.open();
  await app.page.getByRole('combobox', { name: 'Algorithm' }).selectOption('Prim');
  await app.button('Hide answers').click();
  await openFilm(app, 'Prim');
  await expect(dialogOf(app)).toContainText('Answers are hidden on the screen, but the film shows them.');
});

test('a large city’s film lasts 30 seconds', { tag: '@sweep' }, async ({ app }) => {
  test.slow();
  app.page.setDefaultTimeout(300_000);
  await app.open();
  await app.openFile(swappedCity(5000));
  await expect(app.answer).toContainText('days');
  await app.settled();
  await openFilm(app);
  expect((await savedFilm(app)).seconds).toBeCloseTo(30, 1);
});
