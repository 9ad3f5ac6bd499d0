// What goes on paper: the whole map, and a sheet for each dock. The pictures come as SVG with all text escaped.

async function unpackText(text) {
  return new TextDecoder().decode(await unpack(text, Uint8Array));
}

function picture(svg) {
  return Object.assign(element('figure'), {innerHTML: svg});
}

async function showOverview(packed) {
  byId('overview').replaceChildren(picture(await unpackText(packed)));
}

async function showSheets(docks) {
  const all = docks?.all ?? [];
  const described = all.filter(dock => dock.facts);
  const closeUps = described.length ? (await unpackText(docks.closeUps)).split('\f') : [];
  byId('sheet-list').replaceChildren(...described.map((dock, index) => {
    const number = Object.assign(element('span', dock.number), {className: 'number'});
    number.style.background = dock.colour;
    const faults = dock.faults.map(fault => Object.assign(element('p', fault), {className: 'fault'}));
    const title = element('h3', number, dock.name + (dock.existing ? ' (existing)' : ''));
    return element('article', picture(closeUps[index]), element('div', title, ...faults, element('dl', ...rows(dock.facts))));
  }));
  byId('sheet-note').textContent = (docks?.scanned ? `Measures are taken on the scan, whose pixels are ${docks.accuracy} m wide; check them on site.` : '')
    + (described.length < all.length ? ` Only the first ${count(described.length, 'dock')} have a close-up.` : '');
  byId('close-ups').hidden = described.length === 0;
  byId('sheets').classList.toggle('empty', described.length === 0);
  if (described.length === 0) {
    leaveCloseUps();
  }
}

function leaveCloseUps() {
  if (byId('show-sheets').checked) {
    byId('show-areas').click();
  }
}
