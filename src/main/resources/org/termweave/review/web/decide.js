// Accepts, rejects or leaves the term on show, and moves on without waiting for the disk.

import {session} from './api.js';
import {save} from './changes.js';
import {current} from './current.js';
import {toast} from './dialog.js';
import {currentLine, pointAtTerm, step} from './list.js';
import {showTerm, termId} from './route.js';

/** Counts the returns to a decision that was not saved, so that only the first of a run counts. */
let returns = 0;

export async function decide(status) {
  const term = termId();
  const line = currentLine();
  const shown = current.page?.term.id === term;
  if (!line && !shown) return;
  if (!session.online) return toast('Not saved. The server is not answering.', true);

  const run = returns;
  const saving = save({type: 'decide', term, status}, Math.max(line?.seen ?? 0, shown ? current.seen : 0));
  line?.element.classList.add('pending');
  if (line && status !== 'undecided') step(1);
  const saved = await saving;
  line?.element.classList.remove('pending');
  if (!saved && run === returns) {
    returns++;
    showTerm(term, {step: true});
    pointAtTerm();
  }
}
