// Downloads the thesaurus.

import {get, session} from './api.js';
import {openForm, toast} from './dialog.js';
import {count, h} from './dom.js';

const FORMATS = [
  ['tbx', 'TBX-Basic', 'for translation tools and termbases'],
  ['ttl', 'SKOS', 'Turtle, for thesaurus servers and linked data'],
  ['xlsx', 'Excel', 'one row for each label'],
  ['csv', 'CSV', 'the same table, as UTF-8 text'],
];

const choice = (name, value, checked, title, advice, autofocus = false) =>
  h('label', {class: 'choice'}, h('input', {type: 'radio', name, value, checked, autofocus}),
    h('b', {}, title), h('span', {class: 'muted'}, advice));

async function download({format, all}) {
  const response = await fetch(`/api/export?${new URLSearchParams({format, all})}`);
  if (!response.ok) {
    toast((await response.json()).error, true);
    return false;
  }
  const name = `${session.overview.name.replace(/\.[^.]*$/, '')}.${format}`;
  const url = URL.createObjectURL(await response.blob());
  h('a', {href: url, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(url), 60000);
  localStorage.setItem('format', format);
  toast(`Exported ${name}`);
  return true;
}

export async function openExport() {
  const {data: {total, counts}} = await get('counts');
  const last = localStorage.getItem('format') ?? 'tbx';
  openForm('Export the thesaurus', [
    h('fieldset', {}, h('legend', {}, 'Format'),
      FORMATS.map(([value, title, advice]) => choice('format', value, value === last, title, advice, value === last))),
    h('fieldset', {}, h('legend', {}, 'Terms'),
      choice('all', 'false', true, 'Accepted', counts.accepted ? count(counts.accepted, 'term') : 'none yet'),
      choice('all', 'true', false, 'All but rejected', count(total - counts.rejected, 'term'))),
  ], 'Download', download);
}
