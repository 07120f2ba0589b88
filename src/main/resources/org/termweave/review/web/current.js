// The term on show, for the parts of its page and for the keys.

import {save} from './changes.js';

/** `page` is the server's TermPage, and `seen` the revision that it shows. */
export const current = {page: null, seen: 0};

/** Saves an action on the term on show. */
export const act = (action, seen = current.seen) => save({term: current.page.term.id, ...action}, seen);
