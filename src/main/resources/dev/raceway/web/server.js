// The calls to the server. Paths are relative, so the page also works below a proxy's prefix.

import { fromJson, toJson } from './scenario/slots.js';

/** The user's own catalogue, or null. The server keeps nothing, so it goes with every request. */
let own = null;

export const useCatalog = (catalog) => (own = catalog);

/** A request that got no answer, with the faults that the server named. */
export class Refusal extends Error {
  constructor(message, status = 0, faults = []) {
    super(message);
    this.faults = faults;
    this.isBadInput = status === 422;
  }
}

async function call(path, parameters = {}, body, signal) {
  const stated = Object.entries(parameters).filter(([, value]) => value !== '' && value != null);
  const url = stated.length ? `${path}?${new URLSearchParams(stated)}` : path;
  const response = await fetch(url, body === undefined ? {} : { method: 'POST', body, signal }).catch(() => {
    throw new Refusal('the server does not answer; see that raceway serve is still running');
  });
  if (response.ok) return response;
  const answer = await response.json().catch(() => ({}));
  throw new Refusal(answer.error ?? `the server answered ${response.status}`, response.status, answer.faults);
}

/** A route that needs the catalogue. With one of the user's it is the page's twin of that route. */
function withCatalog(path, parameters, body, signal, catalog = own) {
  if (!catalog) return call(path, parameters, body, signal);
  const about = JSON.stringify({ ...catalog.options, name: catalog.name, bytes: catalog.bytes.byteLength });
  return call(path.replace('api/', 'page/'), { ...parameters, catalog: about }, new Blob([catalog.bytes, body ?? '']), signal);
}

const json = async (response) => (await response).json();
const tree = async (response) => fromJson(await (await response).text());

export const setup = () => json(call('page/setup'));
export const schema = () => json(call('api/schema'));
export const rules = () => json(call('api/rules'));
export const entry = (designation) => json(withCatalog('api/catalog/entry', { designation }));
export const view = (text, options, signal) => json(withCatalog('page/view', options, text, signal));
export const understand = (file) => json(withCatalog('page/import', {}, '', undefined, file));

/** Reads or changes a text. Only the names of bearings need the catalogue, which is slow to read. */
export function edit(change) {
  const body = toJson(change);
  return tree(withCatalog('page/edit', {}, body, undefined, /bearing|stock/i.test(body) ? own : null));
}

/** Reads a pasted table as duty `steps`, with `warnings`. */
export const steps = (text, supports) => tree(call('page/steps', {}, toJson({ text, supports })));

export async function catalog(filters) {
  const response = await withCatalog('api/catalog', filters);
  return { entries: await response.json(), total: Number(response.headers.get('X-Total-Count')) };
}

export async function report(command, text, options) {
  return (await withCatalog(`api/${command}`, options, text)).blob();
}
