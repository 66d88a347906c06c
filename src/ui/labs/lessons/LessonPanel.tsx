import { type ReactNode, useEffect, useState } from 'react';
import { docOf, startVisit } from '../../../store/city';
import { usePlayback } from '../../../store/playback';
import { useSolution } from '../../../store/solution';
import { LESSONS } from '../../../teach/lessons';
import type { Lesson } from '../../../teach/lessons/lesson';
import { LabFrame } from '../LabFrame';
import { LessonList } from './LessonsDialog';
import { Passages } from './Passages';

export default function LessonPanel({ id }: { readonly id: string }): ReactNode {
  const lesson = LESSONS.find((lesson) => lesson.id === id);
  if (lesson) return <LessonParts lesson={lesson} />;
  return (
    <LabFrame title="Lessons">
      <p className="callout bad" role="alert">
        This link names no lesson. Here are the ones there are.
      </p>
      <LessonList />
    </LabFrame>
  );
}

/** Visits each part's city in turn, and shows its passages once it is solved. */
function LessonParts({ lesson }: { readonly lesson: Lesson }): ReactNode {
  const [[index, fromEnd], setPart] = useState([0, false]);
  const part = lesson.parts[index];
  const { text, positions } = part.city;
  useEffect(() => startVisit('lesson', docOf(text, positions)), [text, positions]);
  const isSolved = useSolution((state) => state.source === text);
  const story = usePlayback((state) => state.story);
  const number = LESSONS.indexOf(lesson);
  return (
    <div className="lesson">
      <LabFrame
        title={`${number + 1}. ${lesson.title}${lesson.parts.length > 1 ? `, part ${index + 1} of ${lesson.parts.length}` : ''}`}
      >
        {isSolved && story && !story.whatIf && (
          <Passages
            key={index}
            story={story}
            part={part}
            fromEnd={fromEnd}
            back={index > 0 ? () => setPart([index - 1, true]) : undefined}
            on={index + 1 < lesson.parts.length ? () => setPart([index + 1, false]) : undefined}
            next={LESSONS.at(number + 1)}
          />
        )}
      </LabFrame>
    </div>
  );
}
