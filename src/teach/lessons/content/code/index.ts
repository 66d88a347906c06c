import type { Lesson } from '../../lesson';
import { HALVING } from './halving';
import { PASSES } from './passes';
import { READING } from './reading';
import { UNIONS } from './unions';

export const CODE: Lesson = {
  id: 'code',
  title: 'Write the program',
  about: 'From the input to Python and C++',
  parts: [READING, UNIONS, HALVING, PASSES],
};
