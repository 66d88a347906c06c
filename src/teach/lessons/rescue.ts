import { isOld } from '../../city/city';
import { compose } from '../../city/examples';
import { count, pipeName } from '../../city/words';
import { inTree } from '../../solver';
import { kruskalPicture } from '../../story/picture';
import { right, wrong } from '../feedback';
import { type Lesson, type Part, lookups } from './lesson';

const WITH_A_RESCUE: Part = {
  city: compose('5 6 7 / 1 2 1 / 2 3 6 / 3 4 2 / 4 5 9 / 1 4 4 / 3 5 3', '0 170, 0 0, 200 0, 200 170, 360 85'),
  passages(story) {
    const { city, trace, decision } = story;
    const { cost, step } = lookups(story);
    const dearest = step('dearest');
    return [
      {
        step: dearest,
        text: [
          `This tree costs ${trace.treeCost}, and has ${count(trace.newPipes, 'new pipe')}. With D = ${city.strength}, the enhancer makes the dearest pipe, 1–4, free.`,
          `That gives ${decision.answer.finalCost} a month in ${count(trace.newPipes, 'day')}. The cost cannot be beaten, but the days can.`,
        ],
        show: (picture) => ({ ...picture, enhanced: picture.spotlight }),
      },
      {
        step: dearest,
        text: [
          'Pipe 1–4 is new, so it takes a day. Without it the tree falls into two districts, and any free pipe between them would give the same total.',
          `With D = ${city.strength}, the enhancer can make any pipe of cost ${city.strength} or less free.`,
        ],
        show: (picture) => ({ ...kruskalPicture(story, trace.examined - 1), spotlight: picture.spotlight }),
        question: {
          kind: 'pipe',
          prompt: 'Choose an old pipe that, made free, could replace 1–4.',
          judge(pipe) {
            const name = pipeName(city, pipe);
            if (pipe === decision.enhancement.rescue?.pipe)
              return right(`Pipe ${name} is old, can be made free, and joins the two districts.`);
            if (!isOld(city, pipe)) return wrong(`Pipe ${name} is new, so it takes a day too. Choose a solid pipe.`);
            if (inTree(trace, pipe)) return wrong(`Pipe ${name} is in the tree already. Choose one that was left out.`);
            return wrong(`Pipe ${name} costs ${city.cost[pipe]}, so the enhancer cannot make it free.`);
          },
        },
      },
      {
        step: step('fitted'),
        text: [
          `The enhancer takes 2–3 from ${cost(2, 3)} to 0, and 1–4 is never switched on. The plan still costs ${decision.answer.finalCost}, but takes ${count(decision.answer.days, 'day')}.`,
          'We call this a *rescue*: the enhancer saves an old pipe that Kruskal left out.',
        ],
      },
    ];
  },
};

const WITHOUT_ONE: Part = {
  city: compose('4 5 7 / 1 2 1 / 2 3 6 / 3 4 9 / 1 3 2 / 1 4 4', '150 180, 0 90, 150 0, 340 90'),
  passages(story) {
    const { city, trace, decision } = story;
    const { cost, step } = lookups(story);
    return [
      {
        step: step('dearest'),
        text: [
          'That suggests a shortcut: “if the dearest pipe is new and D is larger than its cost, take off a day.”',
          `Try it on this new city. The tree has ${count(trace.newPipes, 'new pipe')}. The dearest, 1–4, is new and costs ${cost(1, 4)}, and D = ${city.strength}. So the shortcut says ${count(trace.newPipes - 1, 'day')}.`,
        ],
      },
      {
        step: step('candidate'),
        text: [
          'But a rescue needs an old pipe to do it. Only 1–4 brings water to building 4, so its stand-in must reach building 4 too.',
          `Old pipe 2–3 could be made free, but it lies inside a district. Old pipe 3–4 crosses the gap, but costs ${cost(3, 4)}, which is more than D.`,
        ],
      },
      {
        step: step('summary'),
        text: [
          `So there is no rescue. The answer is ${count(decision.answer.days, 'day')}, and the shortcut is wrong.`,
          'The true test has two parts: the old pipe must cost *at most D*, and it must *join two districts* as they stood before the dearest new pipes were taken.',
        ],
      },
    ];
  },
};

export const RESCUE: Lesson = {
  id: 'rescue',
  title: 'The rescue',
  about: 'Saving a day, and a shortcut that fails',
  parts: [WITH_A_RESCUE, WITHOUT_ONE],
};
