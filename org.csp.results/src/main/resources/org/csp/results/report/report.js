// The page around the map. Text from the model only ever enters it as text nodes.

const MOST_LISTED_STATIONS = 2000;

const byId = id => document.getElementById(id);
const report = JSON.parse(byId('data').textContent);
const view = new View(byId('map'), cell => view.site?.contains(cell) && showPlan(view.site.worstAt(cell)), showPointer);
let scene;
let robot;
let replay;

function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function rows(facts) {
  return facts.flatMap(([label, text]) => [element('dt', label), element('dd', text)]);
}

function showFacts(id, facts) {
  byId(id).replaceChildren(...rows(facts));
}

function showPointer(cell) {
  const site = view.site;
  if (site?.contains(cell)) {
    const need = site.heat[cell.y * site.width + cell.x];
    byId('pointer').textContent = site.describe(cell) + (need >= 0 ? `: ${site.words(need, 7)}` : '');
  }
}

function showPlan(state) {
  const site = view.site;
  const plans = site.plans(state);
  const [nearest, ...backups] = plans;
  const {name, yaw} = site.configurations[state.configuration];
  const way = ({cost, station}) => `${site.words(cost)} to ${station.name}${cost > site.threshold ? ', beyond the threshold' : ''}`;
  const names = plan => plan.moves.map(move => move.name).join(', ');
  replay?.pause();
  leaveCloseUps();
  byId('plan-text').textContent = `From ${site.describe(state)}, ${name}: ${nearest ? way(nearest) : 'no plan'}.`;
  byId('plan-steps').textContent = nearest ? names(nearest) : '';
  byId('backups').replaceChildren(...backups.flatMap(plan =>
    [element('p', `Backup: ${way(plan)}.`), Object.assign(element('p', names(plan)), {className: 'quiet'})]));
  if (nearest && backups.length < site.backups.length) {
    byId('backups').append(element('p', 'No way leads to another station.'));
  }
  Object.assign(byId('configurations'), {
    hidden: site.configurations.length === 1,
    selectedIndex: state.configuration,
    onchange: event => showPlan({...state, configuration: event.target.selectedIndex})});
  view.lines = plans.map(({points}, rank) => ({points, colour: report.planColour, dashed: rank > 0}));
  view.robot = {point: [state.x + 0.5, state.y + 0.5], yaw, colour: report.planColour};
  view.failed = [];
  view.draw();
}

function showLegend() {
  const site = view.site;
  const swatch = (style, shape = '') => {
    const made = Object.assign(element('span'), {className: `swatch ${shape}`});
    Object.assign(made.style, style);
    return made;
  };
  const entry = (style, label, shape) => element('span', swatch(style, shape), label);
  const served = view.showHeat
    ? element('span', '0', swatch({background: `linear-gradient(to right, ${report.palette.slice(report.firstHeat)})`}, 'ramp'), site.words(site.most))
    : entry({background: report.palette[report.firstArea]}, 'service area');
  served.hidden = site.stations.length === 0;
  const existing = entry({background: report.existingColour}, 'existing station', 'marker');
  const added = entry({background: report.stationColour}, 'new station', 'round');
  existing.hidden = view.existing.length === 0;
  added.hidden = existing.hidden || served.hidden || view.docks !== null;
  const colour = report.stationColour;
  const dock = !view.docks?.all.length ? [] : [
    entry({background: colour}, 'charger', 'marker'),
    entry({border: `1px solid ${colour}`}, 'docked robot', 'round'),
    entry({background: `color-mix(in srgb, ${colour} ${100 * view.docks.tint}%, white)`, borderColor: colour}, 'way in')];
  if (view.docks?.all.some(({faults}) => faults?.length)) {
    dock.push(entry({background: report.faultColour}, 'cannot be built', 'marker'));
  }
  const kinds = new Map(view.zones.map(zone => [zone.label, zone]));
  byId('legend').replaceChildren(
    served,
    ...dock,
    existing,
    added,
    ...robot.legend.map(([background, label]) => entry({background}, label)),
    ...Array.from(kinds, ([label, zone]) => entry(zone.swatch(), label)));
}

// On the map, or among the close-ups if those are shown.
function showStation(station, index) {
  if (byId('show-sheets').checked) {
    byId('sheet-list').children[index]?.scrollIntoView();
  } else if (view.docks) {
    view.centre(station.x, station.y, Math.max(view.scale, 160 / (view.docks.back - view.docks.tail)));
  } else {
    view.centre(station.x + 0.5, station.y + 0.5, Math.max(view.scale, 2 * view.fitted));
  }
}

function showStations(site) {
  const all = view.docks?.all ?? site.stations;
  const columns = [view.docks ? 'No.' : 'Name', view.docks ? 'Name' : 'Cell', ...(site.cell ? ['x (m)', 'y (m)', 'Yaw'] : [])];
  byId('station-columns').replaceChildren(element('tr', ...columns.map(column => element('th', column))));
  const listed = all.slice(0, MOST_LISTED_STATIONS).map((station, index) => {
    const pose = (view.docks ? station.pose : site.pose(station) ?? []).map(value => value.toFixed(3).replace(/^-(?=[0.]+$)/, ''));
    const name = station.name + (station.existing ? ' (existing)' : '');
    const row = element('tr', ...[...view.docks ? [station.number, name] : [name, `${station.x}, ${station.y}`], ...pose].map(text => element('td', text)));
    row.classList.toggle('faulty', station.faults?.length > 0);
    return Object.assign(row, {
      tabIndex: 0,
      onclick: () => showStation(station, index),
      onkeydown: event => event.key === 'Enter' && showStation(station, index)});
  });
  if (listed.length < all.length) {
    listed.push(element('tr', element('td', `and ${all.length - listed.length} more`)));
  }
  byId('stations').replaceChildren(...listed);
  byId('station-list').classList.toggle('docks', view.docks !== null);
  byId('station-list').hidden = listed.length === 0;
  byId('plan').hidden = site.stations.length === 0;
}

async function showRobot(index) {
  delete document.body.dataset.ready;
  const site = await Site.load(scene.robots[index], report);
  robot = scene.robots[index];
  replay?.pause();
  byId('heat-name').textContent = site.measure.title
    + (site.backups.length ? ' to the last backup' : ' to a station');
  byId('plan-text').textContent = 'Click the map to see the way to a station. Drag to pan, and scroll to zoom.';
  ['plan-steps', 'backups', 'pointer'].forEach(id => byId(id).replaceChildren());
  byId('configurations').replaceChildren(...site.configurations.map(({name}) => element('option', name)));
  byId('configurations').hidden = true;
  byId('worst').hidden = robot.worst === undefined;
  showFacts('robot-facts', robot.facts);
  showStations(site);
  Object.assign(view, {site, lines: [], robot: null, failed: []});
  showLegend();
  view.fit();
  await showOverview(robot.overview);
  if (robot.run) {
    byId('simulation').hidden = false;
    byId('run-verdict').textContent = robot.run.verdict;
    showFacts('run-facts', robot.run.facts);
    replay = await Replay.load(robot.run, view);
    replay.show(0);
  } else if (scene.shift) {
    replay ??= await ShiftReplay.load(scene.shift, view);
    replay.show(replay.now);
  }
  Object.assign(document.body.dataset, {robot: index, ready: report.scenes.indexOf(scene)});
}

function warning({message, x, y}) {
  const show = Object.assign(element('button', 'Show'), {hidden: x === undefined});
  show.onclick = () => view.centre(x + 0.5, y + 0.5, Math.max(view.scale, 4 * view.fitted));
  return element('p', element('strong', 'Warning: '), message, show);
}

async function showScene(index) {
  delete document.body.dataset.ready;
  scene = report.scenes[index];
  document.title = `${scene.name}: charging stations`;
  byId('name').textContent = scene.name;
  const status = scene.docks?.all.some(({faults}) => faults?.length) ? 'cannot be built' : scene.status;
  Object.assign(byId('status'), {textContent: status, className: status});
  byId('verdict').textContent = scene.verdict;
  byId('warnings').replaceChildren(...(scene.warnings ?? []).map(warning));
  byId('robots').replaceChildren(...scene.robots.map(({name}) => element('option', name)));
  byId('fleet').hidden = scene.robots[0].policy.robot === undefined;
  showFacts('facts', scene.facts);
  showLoads(scene.loads);
  const image = new Image();
  await new Promise((onload, onerror) => Object.assign(image, {onload, onerror, src: `data:image/png;base64,${scene.scan.png}`}));
  await showSheets(scene.docks);
  view.scan = {side: scene.scan.side, image};
  view.docks = scene.docks ? new Docks(scene.docks) : null;
  view.existing = scene.existing;
  view.zones = scene.zones.map(zone => new Zone(zone, report.tile));
  return showRobot(0);
}

byId('scenes').append(...report.scenes.map(({name}) => element('option', name)));
byId('scenes').hidden = report.scenes.length === 1;
byId('scenes').onchange = event => showScene(event.target.selectedIndex);
byId('robots').onchange = event => showRobot(event.target.selectedIndex);
byId('show-areas').onchange = byId('show-heat').onchange = byId('show-sheets').onchange = () => {
  byId('sheets').classList.toggle('shown', byId('show-sheets').checked);
  view.showHeat = byId('show-heat').checked;
  showLegend();
  view.draw();
};
byId('worst').onclick = () => showPlan(view.site.state(robot.worst));
byId('zoom-in').onclick = () => view.zoom(1.5);
byId('zoom-out').onclick = () => view.zoom(1 / 1.5);
byId('print').onclick = () => print();
byId('fit').onclick = () => view.fit();
showScene(0).catch(failure => {
  byId('verdict').textContent = `This browser cannot show the report (${failure.message}); use a newer one.`;
});
