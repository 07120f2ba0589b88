// A term's page. Only the parts whose data changed are drawn again, so focus and typing survive.

import {get, on, session} from './api.js';
import {conceptParts} from './concept.js';
import {concordanceCard} from './concordance.js';
import {current} from './current.js';
import {byId, empty, fill, h} from './dom.js';
import {formsCard} from './forms.js';
import {graphCard} from './graph.js';
import {heading} from './heading.js';
import {upcoming} from './list.js';
import {termId} from './route.js';
import {seriesCard} from './series.js';

const main = byId('term');
const prefetched = new Map();
let slots = new Map();
let loads = 0;
let loading = null;

/** Each part is [name, the data that it shows, how to draw it]. */
function parts(page) {
  const {term, head, expansion, asHead, asExpansion} = page;
  return {
    top: [['heading', [term, head, expansion], () => heading(page)]],
    evidence: [
      ['concordance', page.concordance, () => concordanceCard(page)],
      ['graph', [term, head, expansion, asHead, asExpansion], () => graphCard(page)],
      ['forms', [page.forms, page.concept.labels], () => formsCard(page)],
      ['asHead', [term.label, asHead], () => seriesCard(term, 'head', asHead)],
      ['asExpansion', [term.label, asExpansion], () => seriesCard(term, 'expansion', asExpansion)],
    ],
    record: conceptParts(page),
  };
}

function patch(name, data, draw) {
  const slot = slots.get(name);
  const signature = JSON.stringify(data);
  const focused = slot.element.contains(document.activeElement) && document.activeElement;
  if (slot.signature === signature || (focused && focused.matches('textarea'))) return;
  const controls = () => [...slot.element.querySelectorAll('a, button, select')];
  const place = controls().indexOf(focused);
  slot.signature = signature;
  fill(slot.element, draw());
  if (focused) (controls()[place] ?? main).focus({preventScroll: true});
}

function render({revision, data: page}) {
  const layout = parts(page);
  if (current.page?.term.id !== page.term.id) {
    leave();
    slots = new Map(Object.values(layout).flat().map(([name]) => [name, {element: h('div', {class: `slot ${name}`})}]));
    const column = (list) => list.map(([name]) => slots.get(name).element);
    fill(main, column(layout.top), h('div', {class: 'columns'},
      h('div', {class: 'evidence'}, column(layout.evidence)),
      h('section', {class: 'record card', 'aria-label': 'Thesaurus entry'}, column(layout.record))));
    main.scrollTop = 0;
  }
  Object.assign(current, {page, seen: revision});
  document.title = `${page.term.label} · ${session.overview.name} · Termweave`;
  Object.values(layout).flat().forEach((part) => patch(...part));
}

/** Moves the focus out of what is about to go, which saves a text that is being typed. */
function leave() {
  if (main.contains(document.activeElement)) main.focus({preventScroll: true});
}

function showNothing(title, advice) {
  leave();
  current.page = null;
  document.title = `${session.overview.name} · Termweave`;
  fill(main, empty(title, advice));
}

async function load() {
  const id = termId();
  const turn = ++loads;
  if (!id) return showNothing('No term to show', 'Choose one in the list. Press ? to see the keys.');
  if (prefetched.has(id)) render(prefetched.get(id));
  prefetched.delete(id);
  try {
    const answer = await get(`terms/${id}`);
    if (turn !== loads) return;
    render(answer);
  } catch (error) {
    if (turn === loads && (error.status || current.page?.term.id !== id)) showNothing('This term cannot be shown', error.message);
    return;
  }
  const next = upcoming();
  [...prefetched.keys()].filter((each) => !next.includes(each)).forEach((each) => prefetched.delete(each));
  for (const each of next.filter((one) => !prefetched.has(one))) {
    get(`terms/${each}`).then((answer) => prefetched.set(each, answer)).catch(() => prefetched.delete(each));
  }
}

export function loadTerm() {
  loading = load();
  return loading;
}

/** Resolves to the page of the term in the address, once it is on show; to null if there is none. */
export async function shownPage() {
  while (current.page?.term.id !== termId()) {
    const awaited = loading;
    await awaited;
    if (awaited === loading) break;
  }
  return current.page;
}

on('saved', ({data}) => {
  data.changed.forEach((term) => prefetched.delete(term.id));
  loadTerm();
});

on('stale', () => {
  prefetched.clear();
  loadTerm();
});
