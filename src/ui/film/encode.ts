import {
  BufferTarget,
  Mp4OutputFormat,
  Output,
  Quality,
  VideoSample,
  VideoSampleSource,
  WebMOutputFormat,
  canEncodeVideo,
} from 'mediabunny';
import { memo } from '../../store/memo';
import { fontOf } from '../map/render/canvas';
import { type Film, filmPainter } from './painter';
import { PIXELS } from './slide';
import { type FilmImage, TICKS_A_SECOND, imagesOf } from './storyboard';
import { BT709, writeI420 } from './yuv';

/** Best first. H.264 ("avc") plays almost anywhere. */
const CODECS = ['avc', 'vp9', 'vp8'] as const;
export type Codec = (typeof CODECS)[number];

const BITS_A_SECOND = 8e6;
/** The file is built in memory, so a long film gets a lower bitrate. Most of a film is still, and needs few bits. */
const MOST_BITS = 8 * 150e6;
const SECONDS_BETWEEN_KEY_FRAMES = 5;

/** Null if this browser can encode none of CODECS. */
export async function bestCodec(): Promise<Codec | null> {
  const quality = new Quality({ bitrate: BITS_A_SECOND });
  for (const codec of CODECS) {
    if (await canEncodeVideo(codec, { ...PIXELS, quality, frameRate: TICKS_A_SECOND })) return codec;
  }
  return null;
}

/** Lets the page render and handle input. It avoids setTimeout, which a hidden tab throttles to once a second. */
const yieldToPage = (): Promise<unknown> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });

/** Turns the film's images into samples for the encoder. An image that repeats is drawn only once. */
function sampler(film: Film): (image: FilmImage) => VideoSample {
  const paint = filmPainter(film);
  const planes = new Uint8Array(1.5 * PIXELS.width * PIXELS.height);
  const draw = memo((frame: FilmImage['frame'], moment: FilmImage['moment']) =>
    writeI420(paint(frame, moment), planes),
  );
  return ({ frame, moment, start, ticks }) => {
    draw(frame, moment);
    return new VideoSample(planes, {
      format: 'I420',
      colorSpace: BT709,
      codedWidth: PIXELS.width,
      codedHeight: PIXELS.height,
      timestamp: start / TICKS_A_SECOND,
      duration: ticks / TICKS_A_SECOND,
    });
  };
}

export interface Progress {
  readonly signal: AbortSignal;
  /** From 0 to 1. */
  readonly report: (share: number) => void;
}

export interface VideoFile {
  readonly content: Blob;
  /** Includes the dot. */
  readonly extension: string;
}

export async function encode(film: Film, codec: Codec, { signal, report }: Progress): Promise<VideoFile> {
  const { storyboard } = film;
  // A canvas does not wait for a font to load. If loading fails, the system font is good enough.
  await document.fonts.load(fontOf({})).catch(() => []);
  const sampleOf = sampler(film);

  // With its index first ("fast start"), an MP4 plays before it has all been downloaded.
  const format = codec === 'avc' ? new Mp4OutputFormat({ fastStart: 'in-memory' }) : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const bitrate = Math.min(BITS_A_SECOND, Math.round((MOST_BITS * TICKS_A_SECOND) / storyboard.ticks));
  const source = new VideoSampleSource({
    codec,
    quality: new Quality({ bitrate }),
    keyFrameInterval: SECONDS_BETWEEN_KEY_FRAMES,
  });
  output.addVideoTrack(source, { frameRate: TICKS_A_SECOND });
  try {
    await output.start();
    for (const image of imagesOf(storyboard)) {
      const sample = sampleOf(image);
      // `add` waits while the encoder is behind, so samples never pile up in memory.
      await source.add(sample).finally(() => sample.close());
      await yieldToPage();
      signal.throwIfAborted();
      report(image.start / storyboard.ticks);
    }
  } catch (error) {
    await output.cancel();
    throw error;
  }
  await output.finalize();
  signal.throwIfAborted();
  if (!output.target.buffer) throw new Error('the encoder wrote nothing');
  return { content: new Blob([output.target.buffer], { type: format.mimeType }), extension: format.fileExtension };
}
