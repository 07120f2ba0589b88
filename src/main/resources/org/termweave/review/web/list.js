// The list of candidates and the cursor in it. A decided term keeps its line until the list is
// loaded again, so that nothing moves under the reviewer's eyes.

import {openAdd} from './add.js';
import {get, on, session} from './api.js';
import {button, byId, count, empty, fill, h} from './dom.js';
import {refreshCounts, showCounts} from './filters.js';
import {termLine, termLink} from './labels.js';
import {filter, filters, plainClick, query, showTerm, status, termId} from './route.js';

const LOOK_AHEAD = 20;

/** The list as loaded for one query. Each line is {term, seen, element}. */
let list = {search: null, lines: [], more: false, loading: null};
let cursor = -1;

const indexOf = (id) => list.lines.findIndex((line) => line.term.id === id);

function draw(line) {
  const {term, element} = line;
  element.className = `line ${term.status}${term.likely ? '' : ' unlikely'}`;
  fill(element, termLine(term, term.origin !== 'extracted' && h('span', {class: 'tag'}, term.origin)));
}

function append(terms, seen) {
  for (const term of terms) {
    const element = termLink(term, '', {tabindex: -1, title: term.label, onclick: (event) => {
      if (plainClick(event)) point(indexOf(term.id));
    }});
    const line = {term, seen, element};
    draw(line);
    list.lines.push(line);
    byId('rows').append(h('li', {}, element));
  }
}

function point(index) {
  const old = list.lines[cursor]?.element;
  const focused = old === document.activeElement;
  old?.removeAttribute('aria-current');
  old?.setAttribute('tabindex', -1);
  cursor = index;
  const element = list.lines[index]?.element;
  element?.setAttribute('aria-current', 'true');
  element?.setAttribute('tabindex', 0);
  element?.scrollIntoView({block: 'nearest'});
  if (focused) element?.focus();
}

function nothing(counts) {
  const others = Object.values(counts).reduce((sum, n) => sum + n, 0);
  if (others) {
    return empty(status() === 'undecided' ? 'Nothing left to do here' : 'No term has this status',
      button(`Show all ${count(others, 'term')}`, () => filter({status: 'all'})));
  }
  if (!session.overview.languages.length) {
    return empty('This project has no candidates', 'Run “termweave review” again with a folder of documents.');
  }
  return empty('No term matches', 'Try fewer letters or fewer filters, or add a term that extraction missed.',
    filters().q && button('Add it as a term', () => openAdd(filters().q)),
    button('Clear search and filters', () => filter({sort: filters().sort}, {fresh: true})));
}

/** Loads the list for the filters in the address. With `follow`, shows its first term too. */
export function loadList({follow}) {
  const mine = {search: location.search, lines: list.lines, more: false};
  list = mine;
  mine.loading = get('terms', query()).then(({revision, data}) => {
    if (list !== mine) return;
    Object.assign(list, {lines: [], more: data.more});
    cursor = -1;
    fill(byId('rows'));
    append(data.terms, revision);
    byId('scroller').scrollTop = 0;
    fill(byId('list-end'), !data.terms.length && nothing(data.counts));
    showCounts(data.counts);
    if (follow) showTerm(data.terms[0]?.id ?? 0, {step: true});
    pointAtTerm();
  }, (error) => {
    fill(byId('list-end'), empty('The list could not be loaded', error.message,
      button('Clear search and filters', () => filter({}, {fresh: true}))));
  }).finally(() => {
    mine.loading = null;
  });
  return mine.loading;
}

function loadMore() {
  const mine = list;
  if (!mine.more) return mine.loading;
  mine.loading ??= get('terms', {...query(), after: mine.lines.at(-1).term.id}).then(({revision, data}) => {
    if (list !== mine) return;
    mine.more = data.more;
    append(data.terms.filter((term) => indexOf(term.id) < 0), revision);
  }).finally(() => {
    mine.loading = null;
  });
  return mine.loading;
}

/** Resolves when the list is that of the address. */
export const listReady = () => list.loading;

export const listIsCurrent = () => list.search === location.search;

/** Puts the cursor on the term on show, if the list has it. */
export function pointAtTerm() {
  const index = indexOf(termId());
  if (index >= 0) point(index);
}

/** The cursor's line, unless a link has led away from it. */
export const currentLine = () => (list.lines[cursor]?.term.id === termId() ? list.lines[cursor] : null);

export const upcoming = () => list.lines.slice(cursor + 1, cursor + 3).map((line) => line.term.id);

/** Moves the cursor and shows its term. After a link, the first step comes back to the cursor. */
export async function step(by) {
  if (by > 0 && cursor + by >= list.lines.length) await loadMore();
  const target = currentLine() || cursor < 0 ? cursor + by : cursor;
  const index = Math.max(0, Math.min(list.lines.length - 1, target));
  if (!list.lines[index]) return;
  const away = !currentLine();
  point(index);
  showTerm(list.lines[index].term.id, {step: !away});
  if (index + LOOK_AHEAD > list.lines.length) loadMore();
}

function update(terms, seen) {
  for (const term of terms) {
    const line = list.lines[indexOf(term.id)];
    if (line) draw(Object.assign(line, {term, seen}));
  }
}

/** Reads the loaded lines again, in place. */
async function refreshLines() {
  const mine = list;
  const ids = mine.lines.map((line) => line.term.id);
  for (let i = 0; i < ids.length && list === mine; i += 500) {
    const {revision, data} = await get('rows', {ids: ids.slice(i, i + 500).join(',')});
    update(data, revision);
  }
}

on('saved', ({revision, data}) => {
  update(data.changed, revision);
  if (data.count > data.changed.length) refreshLines();
  refreshCounts();
});

on('stale', () => {
  if (!list.lines.length || !listIsCurrent()) loadList({follow: !termId()});
  else refreshLines().then(refreshCounts);
});

new IntersectionObserver(([end]) => end.isIntersecting && loadMore(), {root: byId('scroller'), rootMargin: '600px'})
  .observe(byId('list-end'));
