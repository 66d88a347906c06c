import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { now } from '../../../store/state';
import { Poster, posterOf } from './Poster';

const PNG_DENSITY = 2;

/** The current step as a self-contained SVG file. */
export function stepSvg(): Blob {
  const poster = posterOf(now());
  if (!poster) throw new Error('there is no map yet');
  const holder = document.createElement('div');
  const root = createRoot(holder);
  flushSync(() => root.render(<Poster {...poster} />));
  const markup = new XMLSerializer().serializeToString(holder.children[0]);
  root.unmount();
  return new Blob([markup], { type: 'image/svg+xml' });
}

export async function pngOf(svg: Blob): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(PNG_DENSITY * image.width, PNG_DENSITY * image.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
