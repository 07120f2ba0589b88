// The definition and the note. Each is saved when the reviewer leaves it, and what could not be
// saved is kept until it can be.

import {on} from './api.js';
import {save} from './changes.js';
import {current} from './current.js';
import {byId, h, kbd} from './dom.js';

/** The unsaved texts, as {action, seen}, by term and field. */
const drafts = new Map();
const keyOf = (action) => `${action.term} ${action.field}`;

async function flush(key) {
  const draft = drafts.get(key);
  if (!draft || draft.sending) return;
  draft.sending = true;
  const saved = await save(draft.action, draft.seen);
  draft.sending = false;
  if (saved && drafts.get(key) === draft) drafts.delete(key);
}

export function textField(term, field, label, shortcut, placeholder, stored = '') {
  const key = keyOf({term: term.id, field});
  let seen = current.seen;
  const area = h('textarea', {
    id: field, lang: term.language, rows: 2, placeholder, 'aria-keyshortcuts': shortcut, 'data-draft': key,
    onfocus: () => {
      seen = drafts.get(key)?.seen ?? current.seen;
    },
    oninput: () => drafts.set(key, {seen, action: {type: 'describe', term: term.id, field, value: area.value}}),
    onblur: () => flush(key),
    onkeydown: (event) => {
      if (!event.isComposing && (event.key === 'Escape' || (event.key === 'Enter' && !event.shiftKey))) {
        event.preventDefault();
        byId('term').focus({preventScroll: true});
      }
    },
  });
  area.value = drafts.get(key)?.action.value ?? stored;
  return [h('h3', {}, h('label', {for: field}, label), kbd(shortcut)), area];
}

on('yielded', (action) => {
  if (!drafts.delete(keyOf(action))) return;
  const area = document.querySelector(`[data-draft="${keyOf(action)}"]`);
  if (area) {
    area.value = current.page.decision[action.field] ?? '';
    area.blur();
  }
});

on('stale', () => [...drafts.keys()].filter((key) => key !== document.activeElement.dataset.draft).forEach(flush));

addEventListener('beforeunload', (event) => drafts.size && event.preventDefault());
