/** A timestamp as "3 Mar 2017, 09:30". */
export const formatTime = (time: number): string =>
  new Date(time).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
