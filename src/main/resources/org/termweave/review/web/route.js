// The address holds the term on show and the list's filters: /term/12?q=wind&sort=frequency.

import {emit} from './api.js';

export const termId = () => Number(location.pathname.match(/^\/term\/(\d+)/)?.[1] ?? 0);

export const filters = () => Object.fromEntries(new URLSearchParams(location.search));

export const termUrl = (id) => (id ? `/term/${id}` : '/') + location.search;

/** The status shown: the one chosen, or else what is left to do, but every status in a search. */
export function status() {
  const {status: chosen, q, head, expansion} = filters();
  return chosen ?? (q || head || expansion ? 'all' : 'undecided');
}

/** The filters as the server takes them. */
export const query = () => ({...filters(), status: status() === 'all' ? '' : status()});

/** Shows a term. A step along the list leaves no trail for the Back button. */
export function showTerm(id, {step = false} = {}) {
  history[step || id === termId() ? 'replaceState' : 'pushState'](null, '', termUrl(id));
  emit('term');
}

/** Changes some filters; an empty value takes one off. With `fresh`, all the others go. */
export function filter(changes, {fresh = false} = {}) {
  const next = Object.entries({...(fresh ? {} : filters()), ...changes}).filter(([, value]) => value);
  const search = next.length ? `?${new URLSearchParams(next)}` : '';
  history[fresh ? 'pushState' : 'replaceState'](null, '', location.pathname + search);
  emit('filters');
}

/** Whether a click is for this page, and not to open a link in another tab. */
export const plainClick = (event) => !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);

document.addEventListener('click', (event) => {
  const link = event.target.closest('a[data-term]');
  if (link && !event.defaultPrevented && plainClick(event)) {
    event.preventDefault();
    link.closest('dialog')?.close();
    showTerm(Number(link.dataset.term));
  }
});

addEventListener('popstate', () => emit('travel'));
