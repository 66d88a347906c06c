import type { ReactNode } from 'react';
import { GRAPH_EXAMPLES } from '../../city/examples';
import { startLesson } from '../../store/lessons';
import { showsPlainGraph } from '../../store/result';
import { isEmbedded } from '../../store/saving/local';
import { useApp } from '../../store/state';
import { replaceCity } from '../../store/work';

const GOALS = {
  city: 'to find the cheapest pipes that connect every building, and swap them in, one a day. An enhancer discounts one pipe.',
  plain: 'to choose edges that connect the vertices, with no cycle and the least total weight.',
};

const [TEXTBOOK] = GRAPH_EXAMPLES;

/** Above the opening step: what this is, and where to begin. */
export function Welcome(): ReactNode {
  const isPlainGraph = useApp(showsPlainGraph);
  return (
    <div className="welcome stack">
      <p className="welcome-title">Minimum spanning trees, step by step</p>
      <p>
        Press <b>Play</b> {isPlainGraph ? GOALS.plain : GOALS.city}
      </p>
      {!isEmbedded() && (
        <div className="row wraps">
          <button className="button outlined" onClick={() => startLesson('plans')}>
            Start lesson 1
          </button>
          {!isPlainGraph && (
            <button
              className="button outlined"
              onClick={() => replaceCity(TEXTBOOK.text, TEXTBOOK.positions, TEXTBOOK.name)}
            >
              Textbook graph
            </button>
          )}
        </div>
      )}
    </div>
  );
}
