import { type ReactNode, useState } from 'react';
import { closeDialog, useView } from '../../../store/view';
import { Dialog } from '../../kit/Dialog';
import { CollectHomework } from './CollectHomework';
import { SetHomework } from './SetHomework';
import './homework.css';

export function HomeworkDialog(): ReactNode {
  // A teacher who returns from a replay wants the results, so "Set it" starts collapsed if hand-ins were pasted.
  const [startsOpen] = useState(() => useView.getState().handIns === '');
  return (
    <Dialog close={closeDialog} title="Homework" wide>
      <details className="setting" open={startsOpen}>
        <summary>Set it</summary>
        <SetHomework />
      </details>
      <CollectHomework />
    </Dialog>
  );
}
