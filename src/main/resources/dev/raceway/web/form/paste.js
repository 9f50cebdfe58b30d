// Reads a duty cycle that is pasted from a spreadsheet, and shows what was understood.

import { openDialog, table } from '../dialog.js';
import { capital, debounced, el, fill, sentence } from '../dom.js';
import * as server from '../server.js';
import * as units from '../units.js';
import { placeName } from './wording.js';

const MOST_SHOWN = 8;

/**
 * Resolves to the steps, or to undefined.
 *
 * @param shape that of one step
 * @param supports the names of those whose reactions a step may give
 */
export function pasteSteps(shape, supports, replaced) {
  const force = units.isUs() ? 'lbf' : 'kN';
  const loads = supports.length ? supports.map((name) => `Fr ${name} [${force}]`) : ['Load scale'];
  const headings = ['Name', 'Share [%]', 'Speed [rpm]', ...loads];
  const example = [headings, ['full load', 20, 1450, ...loads.map(() => 1)], ['idle', 80, 1490, ...loads.map(() => 0.2)]];
  const box = el('textarea', { 'aria-label': 'The table', rows: 7, wrap: 'off', spellcheck: 'false', placeholder: example.map((row) => row.join('\t')).join('\n') });
  const preview = el('div', { class: 'report', role: 'status' });
  const use = el('button', { class: 'primary', disabled: true }, 'Use these steps');
  const dialog = openDialog('Paste a duty cycle', [
    el('p', {}, 'Copy the cells with their headings, one step a row. Columns may be Name, Share or Duration, Speed, Load scale, Fa, ',
      `Temperature${supports.map((name) => `, Fr ${name}`).join('')}. Put units in the headings; an empty cell keeps the form's value.`),
    box,
    preview,
  ], [replaced > 0 && el('span', {}, `They replace the ${replaced} in the form.`), use], 'wide');
  box.focus();
  let steps;
  const read = debounced(async () => {
    const text = box.value;
    const answer = text.trim() ? await server.steps(text, supports).catch((failure) => failure) : { steps: [], warnings: [] };
    if (text !== box.value) return;
    steps = answer instanceof Error ? [] : answer.steps.map((step) => withUnits(step, shape, units.stored));
    use.disabled = !steps.length;
    fill(preview, answer instanceof Error ? faults(answer) : steps.length > 0 && [...answer.warnings.slice(0, MOST_SHOWN).map((each) => el('p', {}, line(each))), ...listed(steps, shape)]);
  }, 150);
  box.addEventListener('input', () => {
    use.disabled = true;
    read();
  });
  return new Promise((resolve) => {
    use.addEventListener('click', () => dialog.close('use'));
    dialog.addEventListener('close', () => resolve(dialog.returnValue === 'use' ? steps : undefined));
  });
}

/** Passes each value, with its measure, through `convert`. */
function withUnits(value, shape, convert) {
  if (!(value instanceof Map)) return convert(value, (shape?.single ?? shape)?.measure);
  const inner = (name) => shape?.item ?? (shape?.group ?? shape)?.keys?.find((key) => key.name === name)?.shape;
  return new Map([...value].map(([name, each]) => [name, withUnits(each, inner(name), convert)]));
}

const flat = (map, lead = '') => [...map].flatMap(([name, value]) => (value instanceof Map ? flat(value, `${name}.`) : [[lead + name, value]]));

/** The first steps as a table, each value with the unit that it is taken in. */
export function listed(steps, shape) {
  const withUnit = (text, measure) => (measure && units.isBare(text) ? `${text} ${measure.metric}`.trim() : String(text));
  const rows = steps.slice(0, MOST_SHOWN).map((step) => new Map(flat(withUnits(step, shape, withUnit))));
  const keys = [...new Set(rows.flatMap((row) => [...row.keys()]))];
  const more = steps.length > MOST_SHOWN ? `, of which these are the first ${MOST_SHOWN}` : '';
  return [
    table(keys.map(placeName), rows.map((row) => keys.map((key) => row.get(key)))),
    el('p', { class: 'quiet' }, `${steps.length} step${steps.length > 1 ? 's' : ''}${more}.`),
  ];
}

const line = (fault) => `${[fault.line > 0 && `Row ${fault.line}`, fault.key].filter((part) => part).join(', ') || 'The table'}: ${sentence(fault)}`;

function faults(failure) {
  return el('p', { class: 'fault' }, failure.faults?.slice(0, MOST_SHOWN).map(line).join('\n') || capital(failure.message));
}
