import type { ReactNode } from 'react';
import { attemptsOnOffer } from '../../../store/attempts';
import { contextOf } from '../../../store/modes/mode';
import { frameOf } from '../../../store/playback';
import { isPupilsPage } from '../../../store/pupil';
import { useApp } from '../../../store/state';
import { LESSONS } from '../../../teach/lessons';
import type { Lesson } from '../../../teach/lessons/lesson';
import { WhoseAttempt } from '../homework/WhoseAttempt';
import { LabFrame } from '../LabFrame';
import { LessonList } from './LessonsDialog';
import { Passages } from './Passages';

export function LessonPanel(): ReactNode {
  const opened = useApp(({ place }) => place.opened);
  if (opened.kind !== 'lesson') return null;
  if (opened.lesson) return <LessonPart lesson={opened.lesson} index={opened.part} />;
  return (
    <LabFrame title="Lessons">
      <p className="callout bad" role="alert">
        This link names no lesson. Here are the ones there are.
      </p>
      <LessonList />
    </LabFrame>
  );
}

/** Shows a part's passages once its city is solved. */
function LessonPart({ lesson, index }: { readonly lesson: Lesson; readonly index: number }): ReactNode {
  const context = useApp(contextOf);
  const frame = useApp(frameOf);
  // In homework, hide the passages until "Was it you?" is answered, or a pupil could continue someone else's attempt.
  const mustSayWhose = useApp((state) => isPupilsPage(state) && attemptsOnOffer(state.place.opened).length > 0);
  const number = LESSONS.indexOf(lesson);
  return (
    <div className="lesson">
      <LabFrame
        title={`${number + 1}. ${lesson.title}${lesson.parts.length > 1 ? `, part ${index + 1} of ${lesson.parts.length}` : ''}`}
      >
        {context && <WhoseAttempt context={context} />}
        {context && frame && !mustSayWhose && (
          <Passages
            key={`${lesson.id} ${index}`}
            context={context}
            frame={frame}
            lesson={lesson}
            part={index}
            next={LESSONS.at(number + 1)}
          />
        )}
      </LabFrame>
    </div>
  );
}
