import type { Attributes, Shape } from '../shapes/shape';

export type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

const ALIGNMENTS: Record<string, CanvasTextAlign> = { start: 'left', middle: 'center', end: 'right' };

export const fontOf = ({
  fontWeight = 400,
  fontSize = 16,
}: Partial<Pick<Attributes, 'fontWeight' | 'fontSize'>>): string =>
  `${fontWeight} ${fontSize}px Inter, system-ui, sans-serif`;

/** Draws shapes on a canvas as SVG would. `inherited` holds the attributes of the enclosing groups. */
export function renderCanvas(context: Context, shapes: readonly Shape[], inherited: Attributes = {}, alpha = 1): void {
  for (const shape of shapes) {
    const { transform, opacity = 1 } = shape.attributes;
    if (transform !== undefined) {
      const { a, b, c, d, e, f } = new DOMMatrix(String(transform));
      context.save();
      context.transform(a, b, c, d, e, f);
    }
    const style = { ...inherited, ...shape.attributes };
    if (shape.children) renderCanvas(context, shape.children, style, alpha * Number(opacity));
    else paint(context, shape, style, alpha * Number(opacity));
    if (transform !== undefined) context.restore();
  }
}

function paint(context: Context, shape: Shape, style: Attributes, alpha: number): void {
  const { fill = 'none', stroke = 'none', fillOpacity = 1, strokeOpacity = 1 } = style;
  if (fill !== 'none') {
    context.fillStyle = String(fill);
    context.globalAlpha = alpha * Number(fillOpacity);
  }
  if (shape.text !== undefined) {
    context.font = fontOf(style);
    context.textAlign = ALIGNMENTS[style.textAnchor ?? 'start'];
    return context.fillText(shape.text, Number(style.x ?? 0), Number(style.y ?? 0));
  }
  const outline = outlineOf(shape);
  if (fill !== 'none') context.fill(outline);
  if (stroke === 'none') return;
  context.strokeStyle = String(stroke);
  context.globalAlpha = alpha * Number(strokeOpacity);
  context.lineWidth = Number(style.strokeWidth ?? 1);
  context.lineCap = (style.strokeLinecap ?? 'butt') as CanvasLineCap;
  context.lineJoin = (style.strokeLinejoin ?? 'miter') as CanvasLineJoin;
  context.setLineDash(style.strokeDasharray ? String(style.strokeDasharray).split(' ').map(Number) : []);
  context.lineDashOffset = Number(style.strokeDashoffset ?? 0);
  context.stroke(outline);
}

function outlineOf({ tag, attributes }: Shape): Path2D {
  if (tag === 'path') return new Path2D(String(attributes.d));
  const outline = new Path2D();
  const { x, y, width, height, rx, cx, cy, r, x1, y1, x2, y2 } = attributes as Record<string, number>;
  if (tag === 'rect') outline.roundRect(x, y, width, height, rx ?? 0);
  if (tag === 'circle') outline.arc(cx, cy, r, 0, 2 * Math.PI);
  if (tag === 'line') {
    outline.moveTo(x1, y1);
    outline.lineTo(x2, y2);
  }
  return outline;
}
