// The user's own catalogue: loaded, mapped and checked here, kept in the browser, and sent with
// each request. It tells of a "change".

import { openDialog, table } from '../dialog.js';
import { byId, capital, debounced, el, fill, keepingFocus, notify, sentence, words } from '../dom.js';
import * as server from '../server.js';

const UNIT = /_(mm|n|nm|rpm|kg|deg|um)$/;
const UNITS = { mm: ['mm', 'in', 'm'], n: ['N', 'kN', 'daN', 'kgf', 'lbf'], kg: ['kg', 'g', 'lb', 'oz'], rpm: ['rpm', 'rad/s'], deg: ['deg'] };

/** The importer's advice names the command line's options; these are the dialog's controls. */
const CONTROLS = [
  [/(say which|name it|name them) with ('raceway catalog import )?--map.*/, '$1 under “Read as”'],
  [/(name the unit with|give) --unit.*/, 'choose its “Unit”, or what it is read as'],
  [/(give|with) --type/, '$1 the “Type” above'],
  [/'raceway catalog import --sheet NAME'/, '“Sheet”'],
  [/--(map|unit|set|type|maker|encoding)\b/g, (_, option) => `“${{ map: 'Read as', set: 'For every row' }[option] ?? capital(option)}”`],
];

const plain = (text) => words(CONTROLS.reduce((result, [from, to]) => result.replace(from, to), text));

const fieldName = (field) => capital(words(field.replace(UNIT, '')));

export class OwnCatalog extends EventTarget {
  /** {name, bytes, options, usable}, or null. */
  current = null;
  #setup;

  constructor(setup) {
    super();
    this.#setup = setup;
    byId('own-file').addEventListener('change', async ({ target }) => {
      const [file] = target.files;
      const bytes = await file?.arrayBuffer();
      target.value = '';
      if (file) this.#map({ name: file.name, bytes, options: { columns: {}, units: {}, values: {} } });
    });
  }

  async restore() {
    this.#use(await stored('readonly', (store) => store.get('catalog')).catch(() => null));
  }

  #use(catalog) {
    this.current = catalog ?? null;
    server.useCatalog(this.current);
    const button = (label, onclick) => el('button', { onclick }, label);
    const load = button(catalog ? 'Load another…' : 'Load your own catalogue…', () => byId('own-file').click());
    const state = catalog
      ? [el('b', {}, catalog.name), `: ${catalog.usable} entries of your own${catalog.options.alone ? ', and no others' : ', beside the built-in ones'}.`]
      : 'Add a supplier’s table or your stock list, as CSV or XLSX. It stays in this browser.';
    fill(byId('own'), el('span', { class: 'gap' }, state), catalog && [button('Columns…', () => this.#map(catalog)), button('Remove', () => this.#keep(null))], load);
    byId('own-badge').hidden = !catalog;
    byId('own-badge').textContent = catalog?.name ?? '';
  }

  async #keep(catalog) {
    const kept = stored('readwrite', (store) => store.put(catalog, 'catalog'));
    await kept.catch(() => notify('This browser cannot keep the catalogue; load it again after a reload.'));
    this.#use(catalog);
    this.dispatchEvent(new Event('change'));
  }

  #map({ name, bytes, options: given }) {
    const options = structuredClone(given);
    const result = el('div', { class: 'report' });
    const status = el('span', { role: 'status' });
    const use = el('button', { class: 'primary', disabled: true }, 'Use this catalogue');
    let asked = 0;
    const ask = debounced(async () => {
      const turn = asked;
      const file = await server.understand({ name, bytes, options }).catch((failure) => failure);
      if (turn !== asked) return;
      status.textContent = file instanceof Error ? '' : summary(file);
      use.disabled = !file.usable;
      use.onclick = () => this.#keep({ name, bytes, options, usable: file.usable }).then(() => dialog.close());
      keepingFocus(() => fill(result, file instanceof Error
        ? el('p', { class: 'fault' }, plain(file.faults?.map(sentence).join('\n') || capital(file.message)))
        : [findings(file), this.#columns(file, options, read), firstEntries(file)]));
    }, 250);
    const read = () => {
      asked++;
      use.disabled = true;
      status.textContent = 'Reading…';
      ask();
    };
    const dialog = openDialog(`Read ${name}`, [this.#settings(name, options, read), result], [status, use], 'wide');
    read();
  }

  #settings(name, options, read) {
    const setting = (label, control, store) => {
      control.addEventListener('input', () => {
        store(control.value.trim() || undefined);
        read();
      });
      return el('label', {}, label, control);
    };
    const { maker, type, ...others } = options.values;
    const fixed = Object.entries(others).map((pair) => pair.join('=')).join('; ');
    const setFixed = (text = '') => {
      const pairs = text.split(';').map((pair) => pair.split('=').map((part) => part.trim())).filter((pair) => pair[1]);
      options.values = { maker: options.values.maker, type: options.values.type, ...Object.fromEntries(pairs) };
    };
    const types = this.#setup.types.map((each) => [each, words(each)]);
    return el('div', { class: 'filters' },
      setting('Maker', el('input', { value: maker, placeholder: 'where a row has none' }), (value) => (options.values.maker = value)),
      setting('Type', select([['', 'as in the file'], ...types], type), (value) => (options.values.type = value)),
      /\.xlsx$/i.test(name)
        ? setting('Sheet', el('input', { value: options.sheet, placeholder: 'the first' }), (value) => (options.sheet = value))
        : setting('Encoding', el('input', { value: options.encoding, placeholder: 'guessed' }), (value) => (options.encoding = value)),
      setting('For every row', el('input', { value: fixed, placeholder: 'contact_angle=40; rows=1' }), setFixed),
      setting('Choose from', select([['', 'these and the built-in'], ['true', 'these alone']], options.alone && 'true'), (value) => (options.alone = Boolean(value))));
  }

  #columns({ columns, example }, options, read) {
    const fields = [['ignore', 'left out'], ...this.#setup.columns.map((field) => [field, fieldName(field)])];
    const row = ({ index, header, field, unit, note }) => {
      const handle = `#${index + 1}`;
      const choice = (what, offered, current, store) => {
        const control = select(offered, current);
        Object.assign(control, { id: `own-${what[0]}-${index}`, ariaLabel: `${what} for ${header || handle}` });
        control.addEventListener('change', () => {
          delete options.units[handle];
          store[handle] = control.value;
          read();
        });
        return control;
      };
      const usual = UNITS[field.match(UNIT)?.[1]];
      const offered = usual && [...new Set([unit, ...usual])].map((each) => [each, each || 'not known']);
      return [header || handle, example[index], choice('Read as', fields, field || 'ignore', options.columns),
        offered && choice('Unit', offered, unit, options.units), note.startsWith('--') ? 'as you chose' : plain(note)];
    };
    const inOrder = columns.toSorted((one, other) => one.index - other.index);
    return [el('h3', {}, 'Columns'), table(['Column', 'For example', 'Read as', 'Unit', 'Note'], inOrder.map(row))];
  }
}

const select = (pairs, current) => el('select', {}, pairs.map(([value, label]) => el('option', { value, selected: value === current }, label)));

function summary({ rows, usable }) {
  if (!usable) return 'No row can be used yet.';
  return usable === rows ? `All ${rows} rows can be used.` : `${usable} of ${rows} rows can be used; those with an error are left out.`;
}

function findings({ findings: found, finding_count: count }) {
  const item = ({ severity, fault }) => {
    const place = [fault.line > 0 && `Row ${fault.line}`, fault.key && plain(fieldName(fault.key))].filter((part) => part).join(', ');
    return el('li', { class: severity }, el('b', {}, `${capital(severity)}. `), `${place}${place && ': '}${plain(sentence(fault))}`);
  };
  return count > 0 && el('ul', { class: 'findings', tabindex: 0, 'aria-label': 'Errors and warnings' },
    found.map(item), count > found.length && el('li', {}, `and ${count - found.length} more`));
}

function firstEntries({ entries }) {
  const kilo = (newtons) => (newtons == null ? '–' : String(Number((newtons / 1000).toPrecision(4))));
  const row = (entry) => [entry.designation, words(entry.type), `${entry.bore_mm}×${entry.outer_diameter_mm}×${entry.width_mm}`,
    kilo(entry.dynamic_rating_n), kilo(entry.static_rating_n), String(entry.grease_speed_rpm ?? '–')];
  return entries.length > 0 && [el('h3', {}, 'The first rows, as they are read'), table(['Designation', 'Type', 'd×D×B, mm', 'C, kN', 'C0, kN', 'Grease, rpm'], entries.map(row))];
}

/** One request to the browser's database, which has more room than its other storage. */
function stored(mode, act) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open('raceway');
    opening.onupgradeneeded = () => opening.result.createObjectStore('files');
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction('files', mode);
      const request = act(transaction.objectStore('files'));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
    };
  });
}
