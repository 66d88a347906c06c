import type { Box } from '../../layout/geometry';
import { type Explanation, inBrief } from '../../story/explanation';
import { LIGHT } from '../map/palette';
import { plainText } from '../map/poster/captions';
import { type Context, fontOf } from '../map/render/canvas';
import { type Shape, label } from '../map/shapes/shape';
import { wrap } from './wrap';

export interface TextStyle {
  readonly fontSize: number;
  readonly fontWeight: number;
  readonly fill: string;
}

const TITLE: TextStyle = { fontSize: 32, fontWeight: 700, fill: LIGHT.ink };
const BODY: TextStyle = { fontSize: 23, fontWeight: 400, fill: LIGHT.ink };
const LINE_HEIGHT = 1.36;
const PARAGRAPH_GAP = 14;

/** One line of text, centred vertically on `y`. */
export const textAt = (text: string, x: number, y: number, style: TextStyle, textAnchor = 'start'): Shape =>
  label(text, style.fontSize, { ...style, x, textAnchor }, y);

export function widthOf(context: Context, text: string, style: TextStyle): number {
  context.font = fontOf(style);
  return context.measureText(text).width;
}

/** A step's title and sentence, wrapped into a box. The font shrinks until they fit. */
export function explanationShapes(context: Context, explanation: Explanation, box: Box, scale = 1): Shape[] {
  const shapes: Shape[] = [];
  let height = 0;
  for (const [index, paragraph] of inBrief(explanation).entries()) {
    const usual = index === 0 ? TITLE : BODY;
    const style = { ...usual, fontSize: usual.fontSize * scale };
    const lineHeight = LINE_HEIGHT * style.fontSize;
    for (const line of wrap(plainText(paragraph), (text) => widthOf(context, text, style) <= box.width)) {
      shapes.push(textAt(line, box.left, box.top + height + lineHeight / 2, style));
      height += lineHeight;
    }
    height += PARAGRAPH_GAP * scale;
  }
  return height <= box.height ? shapes : explanationShapes(context, explanation, box, 0.93 * scale);
}
