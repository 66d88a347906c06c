import { compose } from '../../city/examples';
import { kruskalPicture } from '../../story/picture';
import { right, wrong } from '../feedback';
import { type Lesson, cityPart, lookups } from './lesson';
import { choice } from './question';
import { RULE } from './rules';

export const KRUSKAL: Lesson = {
  id: 'kruskal',
  title: 'Kruskal’s algorithm',
  about: 'Cheapest first, and never a loop',
  parts: [
    cityPart(
      compose(
        '6 8 0 / 1 3 3 / 2 3 2 / 2 5 8 / 4 5 4 / 4 6 7 / 1 2 1 / 5 6 5 / 3 4 6',
        '0 90, 130 0, 130 180, 300 180, 300 0, 430 90',
      ),
      (story) => {
        const { pipe, cost, stepOf, step } = lookups(story);
        return [
          {
            id: 'start',
            step: step('sort'),
            text: [
              '*Kruskal’s algorithm* finds a cheapest plan. It starts with no pipes at all, goes through them from the cheapest up, and accepts or rejects each one. For now, old and new count alike.',
              'Buildings joined by accepted pipes form a *district*, which textbooks call a *component*. So far, each building is alone.',
            ],
          },
          {
            id: 'first-two',
            step: stepOf(2, 3),
            text: [
              `The two cheapest pipes are 1–2 (cost ${cost(1, 2)}) and 2–3 (cost ${cost(2, 3)}). Each connects something new, so both are accepted.`,
              'Buildings 1, 2 and 3 are now one district, and share a colour.',
            ],
          },
          {
            id: 'rejected',
            step: stepOf(1, 3),
            text: [
              `Next is 1–3. It costs only ${cost(1, 3)}, yet it is rejected.`,
              'Water already gets from 1 to 3 by way of 2, so this pipe would only close a loop. Being cheap is not enough: a pipe must join two districts.',
            ],
          },
          {
            id: 'join',
            step: stepOf(5, 6),
            text: [
              `Pipes 4–5 and 5–6 have made a second district. Next is 3–4, at cost ${cost(3, 4)}. Both its ends have pipes already.`,
            ],
            show: (picture) => ({ ...picture, spotlight: pipe(3, 4) }),
            question: choice(
              'What should Kruskal do with 3–4?',
              ['Accept it', right('Its ends are in different districts, so it cannot close a loop.')],
              [
                'Reject it',
                wrong(
                  'Try to get from 3 to 4 along the thick pipes. There is no way yet, so this pipe would close no loop.',
                ),
              ],
            ),
          },
          {
            id: 'safe',
            step: stepOf(3, 4),
            text: [
              'Pipe 3–4 merges the two districts. But could we regret taking it?',
              `Call the space between the two districts a *gap*. Every plan has to cross it, by 3–4 (cost ${cost(3, 4)}) or by 2–5 (cost ${cost(2, 5)}). A plan that crossed only by 2–5 could trade it for 3–4 and save ${cost(2, 5) - cost(3, 4)}.`,
              'So the cheapest pipe across a gap is *safe*: taking it never stops us from reaching a cheapest plan.',
            ],
            show: (picture) => ({
              ...kruskalPicture(story, story.turnOf[pipe(3, 4)]),
              spotlight: picture.spotlight,
              ringed: { name: 'also crosses', has: (other) => other === pipe(2, 5) },
            }),
          },
          {
            id: 'method',
            step: step('complete'),
            text: [
              'One district is left, so Kruskal stops. The two dearest pipes are never even examined.',
              `Each pipe that it accepted was the cheapest across some gap, so no plan beats this one, at ${story.trace.treeCost} a month.`,
              `That is the whole method. ${RULE.kruskal}`,
            ],
          },
        ];
      },
    ),
  ],
};
