import type { ReactNode } from 'react';
import { isEmbedded } from '../../../store/saving/local';
import { useApp } from '../../../store/state';
import { offersTest, testMyProgram } from '../../../store/traps';
import './practice.css';

/** A link to "Test my program", shown beside the answer to a contest input that the user supplied. */
export function TestOffer(): ReactNode {
  const isOffered = useApp(offersTest);
  if (!isOffered || isEmbedded()) return null;
  return (
    <button className="link test-offer" onClick={testMyProgram}>
      Test my program
    </button>
  );
}
