import { count, list } from '../../../city/words';
import { withSettings } from '../../choices';
import type { Choices, PlainReading, Refusal, Setting } from '../../reading';
import { refuse } from '../../refuse';
import { quoted } from '../../text/lines';
import type { Network } from './network';
import { type Language, readNetwork } from './readNetwork';
import { skippedNotices } from './surroundings';

const EASY_TO_TYPE = /^\p{L}[\p{L}\d_ -]{0,39}$/u;

/** The graphs are offered by title if their titles all differ, and otherwise by number. */
function optionsOf(networks: readonly Network[]): Setting['options'] {
  const titles = networks.map(({ title }) => title).filter((title) => EASY_TO_TYPE.test(title));
  const areTitled = new Set(titles).size === networks.length;
  return networks.map(({ title, edges }, i) => ({
    value: areTitled ? title : String(i + 1),
    label: `${areTitled ? title : `Graph ${i + 1}`} (${count(edges.length, 'edge')})`,
  }));
}

function readChosen(networks: readonly Network[], language: Language, choices: Choices): PlainReading | Refusal {
  if (networks.length === 1 && choices.graph === undefined) return readNetwork(networks[0], language, choices);
  const options = optionsOf(networks);
  const chosen = options.findIndex(({ value }, i) => choices.graph === value || choices.graph === String(i + 1));
  const setting: Setting = { key: 'graph', value: options[chosen]?.value ?? null, options, doubt: null };
  if (chosen >= 0) return withSettings(readNetwork(networks[chosen], language, choices), [setting]);
  const firstValues = options.slice(0, 5).map(({ value }) => value);
  const values = list(firstValues, options.length);
  if (choices.graph !== undefined) {
    return withSettings(refuse(null, `there is no graph ${quoted(choices.graph)}, only ${values}`), [setting]);
  }
  const doubt = { reason: `This text holds ${count(networks.length, 'graph')}: ${values}.`, likely: options[0].value };
  return withSettings(refuse(networks[1].line, 'a second graph starts; choose one'), [{ ...setting, doubt }]);
}

/** Reads the only graph that was found in a text, or the one that the user has chosen. */
export function readNetworks(
  text: string,
  networks: readonly Network[],
  language: Language,
  choices: Choices,
): PlainReading | Refusal {
  if (networks.length === 0) return refuse(null, `this ${language.name} file holds no graph`);
  const reading = readChosen(networks, language, choices);
  if (reading.kind === 'refused') return reading;
  return { ...reading, notices: [...reading.notices, ...skippedNotices(text, networks)] };
}
