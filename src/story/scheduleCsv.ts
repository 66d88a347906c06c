import { enhancedCost } from '../city/city';
import type { Story } from './story';

const HEADING = 'day,on_pipe,on_from,on_to,on_cost,off_pipe,off_from,off_to,off_cost,saving,plan_cost';

/** One row a day. Every cell is a whole number, so a spreadsheet cannot mistake a cell for a date or a formula. */
export function scheduleCsv({ city, decision, schedule }: Pick<Story, 'city' | 'decision' | 'schedule'>): string {
  const cells = (pipe: number): number[] => {
    const strength = pipe === decision.enhancement.pipe ? city.strength : 0;
    return [pipe + 1, city.from[pipe] + 1, city.to[pipe] + 1, enhancedCost(city.cost[pipe], strength)];
  };
  const { activate, deactivate, costAfter } = schedule;
  const rows = Array.from(activate, (pipe, swap) => {
    const saving = costAfter[swap] - costAfter[swap + 1];
    return [swap + 1, ...cells(pipe), ...cells(deactivate[swap]), saving, costAfter[swap + 1]].join(',');
  });
  return `${[HEADING, ...rows].join('\r\n')}\r\n`;
}
