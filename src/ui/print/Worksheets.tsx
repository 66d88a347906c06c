import type { ReactNode } from 'react';
import type { Graph } from '../../city/city';
import type { Positions } from '../../city/positions';
import type { Method } from '../../solver';
import { variantsOf } from '../../teach/generate/variants';
import { AnswerKey } from './AnswerKey';
import { QuestionSheet } from './QuestionSheet';
import { variantOf } from './variant';

interface Props {
  readonly title: string;
  readonly variants: number;
  readonly graph: Graph;
  readonly positions: Positions;
  readonly method: Method;
}

/** Prints every question sheet and then every answer key, so that a teacher can easily hold the keys back. */
export function Worksheets({ title, variants, graph, positions, method: asked }: Props): ReactNode {
  const method = { ...asked, isCareless: false };
  const all = variantsOf(graph, variants, method).map((dealt, index, { length }) =>
    variantOf(length > 1 ? `${title}, variant ${index + 1}` : title, dealt, positions, method),
  );
  return (
    <>
      {all.map((variant) => (
        <QuestionSheet key={variant.title} variant={variant} />
      ))}
      {all.map((variant) => (
        <AnswerKey key={variant.title} variant={variant} />
      ))}
    </>
  );
}
