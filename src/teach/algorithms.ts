// All that Prim and Borůvka need on the page. The first screen needs none of it, so it is loaded when one is chosen.
export { courseTimeline } from '../story/chapters/others';
export { courseOf } from '../story/course';
export { standingAfter, standingPicture } from './cuts';
