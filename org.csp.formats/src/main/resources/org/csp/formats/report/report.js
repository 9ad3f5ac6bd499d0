// The page around the map. Text from the model only ever enters it as text nodes.

const MOST_LISTED_STATIONS = 2000;

const byId = id => document.getElementById(id);
const report = JSON.parse(byId('data').textContent);
const view = new View(byId('map'), cell => view.site?.contains(cell) && showPlan(view.site.worstAt(cell)), showPointer);
let scene;
let replay;

function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function count(number, noun) {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}

function showFacts(id, facts) {
  byId(id).replaceChildren(...facts.flatMap(([label, text]) => [element('dt', label), element('dd', text)]));
}

function showPointer(cell) {
  const site = view.site;
  if (site?.contains(cell)) {
    const steps = site.heat[cell.y * site.width + cell.x];
    byId('pointer').textContent = site.describe(cell) + (steps >= 0 ? `: ${count(steps, 'step')}` : '');
  }
}

function showPlan(state) {
  const site = view.site;
  const plan = site.plan(state);
  const {name, yaw} = site.configurations[state.configuration];
  const outcome = plan ? `${count(plan.moves.length, 'step')} to ${plan.station.name}` : 'no plan';
  replay?.pause();
  byId('plan-text').textContent = `From ${site.describe(state)}, ${name}: ${outcome}.`;
  byId('plan-steps').textContent = plan ? plan.moves.map(move => move.name).join(', ') : '';
  Object.assign(byId('configurations'), {
    hidden: site.configurations.length === 1,
    selectedIndex: state.configuration,
    onchange: event => showPlan({...state, configuration: event.target.selectedIndex})});
  view.lines = plan ? [{points: plan.points, colour: PLAN_COLOUR}] : [];
  view.robot = {point: [state.x + 0.5, state.y + 0.5], yaw, colour: PLAN_COLOUR};
  view.draw();
}

function showLegend() {
  const swatch = (background, className = 'swatch') => {
    const made = Object.assign(element('span'), {className});
    made.style.background = background;
    return made;
  };
  const served = view.showHeat
    ? element('span', '0', swatch(`linear-gradient(to right, ${HEAT})`, 'swatch ramp'), count(view.site.steps, 'step'))
    : element('span', swatch(report.palette[report.firstArea]), 'service area');
  served.hidden = view.site.stations.length === 0;
  byId('legend').replaceChildren(served, ...scene.legend.map(([colour, label]) => element('span', swatch(colour), label)));
}

function showStations(site) {
  const columns = ['Name', 'Cell', ...(site.cell ? ['x (m)', 'y (m)', 'Yaw'] : [])];
  byId('station-columns').replaceChildren(element('tr', ...columns.map(column => element('th', column))));
  const rows = site.stations.slice(0, MOST_LISTED_STATIONS).map(station => {
    const pose = (site.pose(station) ?? []).map(value => value.toFixed(3).replace(/^-(?=[0.]+$)/, ''));
    const row = element('tr', ...[station.name, `${station.x}, ${station.y}`, ...pose].map(text => element('td', text)));
    row.onclick = () => view.centre(station.x + 0.5, station.y + 0.5, Math.max(view.scale, 2 * view.fitted));
    return row;
  });
  if (rows.length < site.stations.length) {
    rows.push(element('tr', element('td', `and ${site.stations.length - rows.length} more`)));
  }
  byId('stations').replaceChildren(...rows);
  byId('station-list').hidden = byId('plan').hidden = rows.length === 0;
}

async function showScene(index) {
  delete document.body.dataset.ready;
  const site = await Site.load(report.scenes[index], report);
  scene = report.scenes[index];
  document.title = `${site.name}: charging stations`;
  byId('name').textContent = site.name;
  Object.assign(byId('status'), {textContent: scene.status, className: scene.status});
  byId('verdict').textContent = scene.verdict;
  byId('plan-text').textContent = 'Click the map to see the way to a station. Drag to pan, and scroll to zoom.';
  byId('plan-steps').textContent = '';
  byId('configurations').replaceChildren(...site.configurations.map(({name}) => element('option', name)));
  byId('configurations').hidden = true;
  byId('worst').hidden = scene.worst === undefined;
  showFacts('facts', scene.facts);
  showStations(site);
  Object.assign(view, {site, lines: [], robot: null});
  showLegend();
  view.fit();
  if (scene.run) {
    byId('simulation').hidden = false;
    byId('run-verdict').textContent = scene.run.verdict;
    showFacts('run-facts', scene.run.facts);
    replay = await Replay.load(scene.run, view);
    replay.show(0);
  }
  document.body.dataset.ready = index;
}

byId('scenes').append(...report.scenes.map(({policy}) => element('option', policy.name)));
byId('scenes').hidden = report.scenes.length === 1;
byId('scenes').onchange = event => showScene(event.target.selectedIndex);
byId('show-areas').onchange = byId('show-heat').onchange = () => {
  view.showHeat = byId('show-heat').checked;
  showLegend();
  view.draw();
};
byId('worst').onclick = () => showPlan(view.site.state(scene.worst));
byId('zoom-in').onclick = () => view.zoom(1.5);
byId('zoom-out').onclick = () => view.zoom(1 / 1.5);
byId('fit').onclick = () => view.fit();
showScene(0).catch(failure => {
  byId('verdict').textContent = `This browser cannot show the report (${failure.message}); use a newer one.`;
});
