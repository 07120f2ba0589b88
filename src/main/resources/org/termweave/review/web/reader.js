// Shows a document at an occurrence, with the term marked and the accepted terms as links.

import {openAdd} from './add.js';
import {get} from './api.js';
import {openDialog} from './dialog.js';
import {button, fill, h, icon, kbd} from './dom.js';
import {termUrl} from './route.js';

export const readerUrl = (document, at, term) => `${termUrl(term)}#document=${document}&at=${at}`;

function marked({from, text, marks}, at, term) {
  const pieces = [];
  let done = 0;
  for (const mark of marks) {
    const words = text.slice(mark.start - from, mark.stop - from);
    pieces.push(text.slice(done, mark.start - from), mark.term === term
      ? h('mark', {class: mark.start === at ? 'here' : null}, words)
      : h('a', {href: termUrl(mark.term), 'data-term': mark.term, tabindex: -1}, words));
    done = mark.stop - from;
  }
  return [...pieces, text.slice(done)];
}

export async function openReader(id, start, term) {
  const read = async (at) => (await get(`documents/${id}`, {at, term})).data;
  const first = await read(start);
  const {name, language, length} = first.document;
  const sheet = h('article', {lang: language, tabindex: 0, autofocus: true, 'aria-label': name});
  const add = () => openAdd(getSelection().toString(), language);

  function show(excerpt) {
    const end = excerpt.from + excerpt.text.length;
    const turn = (text, at) => button(text, async () => {
      show(await read(at));
      sheet.focus();
      sheet.scrollTop = at ? (sheet.scrollHeight - sheet.clientHeight) / 2 : 0;
    }, {class: 'small'});
    fill(sheet,
      excerpt.from > 0 && turn('Earlier text', excerpt.from),
      h('p', {}, marked(excerpt, start, term)),
      end < length && turn('Later text', end));
  }

  show(first);
  const dialog = openDialog(name, 'reader', sheet, h('div', {class: 'buttons'},
    h('span', {class: 'muted'}, 'Accepted terms are underlined. Select words that extraction missed to add them.'),
    button([icon('add'), 'Add as a term', kbd('+')], add)));
  dialog.addEventListener('keydown', (event) => {
    if (event.key !== '+') return;
    event.preventDefault();
    add();
  });
  sheet.querySelector('.here')?.scrollIntoView({block: 'center'});
}
