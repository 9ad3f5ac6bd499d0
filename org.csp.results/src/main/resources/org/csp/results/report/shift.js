// A counted fleet: each station's load, and the replay of a shift.

const ACTIVITIES = [
  {words: 'at work', colour: '#37424f'},
  {words: 'on the way', colour: '#e69f00'},
  {words: 'waiting', colour: '#d55e00'},
  {words: 'charging', colour: '#009e73'}];
const [WORKING, DRIVING, WAITING, CHARGING] = ACTIVITIES.keys();
const TIMELINE_COLUMNS = 330;
const MOST_QUEUE_DOTS = 12;

function showLoads(loads) {
  byId('loads').hidden = !loads;
  if (!loads) {
    return;
  }
  const simulated = loads.stations.some(({use}) => use);
  const columns = ['Station', `Limit ${decimal(100 * loads.utilization, Math.round)}%`, 'Load', ...simulated ? ['Use in the shift'] : []];
  byId('load-columns').replaceChildren(element('tr', ...columns.map(column => element('th', column))));
  byId('load-rows').replaceChildren(...loads.stations.slice(0, MOST_LISTED_STATIONS).map(({name, load, words, overloaded, use, own}, index) => {
    const gauge = Object.assign(element('div'), {className: 'gauge'});
    gauge.style.setProperty('--load', `${100 * Math.min(1, load)}%`);
    gauge.style.setProperty('--limit', `${100 * loads.utilization}%`);
    const shown = own ? element('div', use, Object.assign(element('div', own), {className: 'quiet', style: 'white-space: normal'})) : use;
    const row = element('tr', ...[name, gauge, words, ...use ? [shown] : []].map(content => element('td', content)));
    row.classList.toggle('faulty', overloaded);
    row.onclick = () => showStation(view.docks?.all.find(({number}) => number === index + 1) ?? view.site.stations[index], index);
    return row;
  }));
}

function clock(seconds) {
  const two = number => String(Math.floor(number)).padStart(2, '0');
  return `${Math.floor(seconds / 3600)}:${two(seconds / 60 % 60)}:${two(seconds % 60)}`;
}

class ShiftReplay {
  now = 0;

  static async load(shift, view) {
    const replay = Object.assign(new ShiftReplay(), {view, seconds: shift.seconds, ends: shift.ends});
    let tenths = 0;
    replay.times = Float64Array.from(await unpack(shift.times, Int32Array), step => (tenths += step) / 10);
    replay.ways = await unpack(shift.ways, Int32Array);
    replay.activities = await unpack(shift.activities, Uint8Array);
    replay.charges = await unpack(shift.charges, Uint8Array);
    replay.flat = await unpack(shift.flat, Int32Array);
    replay.lines = ShiftReplay.lines(await unpack(shift.lines, Int32Array));
    const names = shift.kinds.flatMap(({name, count}) => Array.from({length: count}, (_, index) => `${name} ${index + 1}`));
    byId('followed').replaceChildren(...names.map(name => element('option', name)));
    byId('followed').onchange = () => replay.show(replay.now);
    byId('shift-verdict').textContent = shift.verdict;
    byId('shift-note').textContent = `Robots away from work, in the first ${decimal(shift.seconds / 3600, Math.floor)} h of the first run.`;
    showFacts('shift-facts', [...shift.figures, ...shift.conditions]);
    Object.assign(byId('shift-time'), {max: shift.seconds, oninput: () => replay.show(byId('shift-time').valueAsNumber)});
    byId('shift-play').onclick = () => replay.frame ? replay.pause() : replay.play();
    byId('timeline').onclick = event => replay.show(shift.seconds * event.offsetX / event.target.clientWidth);
    byId('shift').hidden = false;
    replay.chart();
    view.fleet = replay;
    return replay;
  }

  // Each line's points, with the length of the line up to each.
  static lines(numbers) {
    const lines = [];
    for (let at = 0; at < numbers.length; at += 1 + 2 * numbers[at]) {
      const points = Array.from({length: numbers[at]}, (_, index) => [1, 2].map(part => numbers[at + 2 * index + part] / 10));
      let length = 0;
      const lengths = points.map(([x, y], index) => index && (length += Math.hypot(x - points[index - 1][0], y - points[index - 1][1])));
      lines.push({points, lengths});
    }
    return lines;
  }

  // The entry of a robot's leg at a time.
  leg(robot, time) {
    let [low, high] = [robot ? this.ends[robot - 1] + 1 : 0, this.ends[robot] - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      [low, high] = this.times[middle] <= time ? [middle, high] : [low, middle - 1];
    }
    return low;
  }

  robot(robot, time) {
    const leg = this.leg(robot, time);
    const done = Math.min(1, Math.max(0, (time - this.times[leg]) / (this.times[leg + 1] - this.times[leg]) || 0));
    const {points, lengths} = this.lines[this.ways[leg]];
    const driven = done * lengths.at(-1);
    const next = lengths.findIndex(length => length >= driven);
    const last = Math.max(0, next - 1);
    const part = (driven - lengths[last]) / (lengths[next] - lengths[last]) || 0;
    const point = points[last].map((from, axis) => from + part * (points[next][axis] - from));
    const drained = Math.min(1, Math.max(0, (time - this.times[leg]) / (this.flatFrom(leg) - this.times[leg]) || 0));
    const charge = this.charges[leg] + drained * (this.charges[leg + 1] - this.charges[leg]);
    return {point, ahead: [point, ...points.slice(next)], charge, flat: this.isFlat(leg, time), activity: this.activity(leg, time)};
  }

  flatFrom(leg) {
    return this.times[leg + 1] - this.flat[leg] / 10;
  }

  isFlat(leg, time) {
    return this.flat[leg] > 0 && time >= this.flatFrom(leg);
  }

  // A robot that is pushed to the end of its errand does no work.
  activity(leg, time) {
    return this.activities[leg] === WORKING && this.isFlat(leg, time) ? DRIVING : this.activities[leg];
  }

  counts(time) {
    const counts = ACTIVITIES.map(() => 0);
    this.ends.forEach((_, robot) => counts[this.activity(this.leg(robot, time), time)]++);
    return counts;
  }

  chart() {
    const canvas = Object.assign(byId('timeline'), {width: TIMELINE_COLUMNS});
    const pen = canvas.getContext('2d');
    const columns = Array.from({length: canvas.width}, (_, column) => this.counts((column + 0.5) / canvas.width * this.seconds));
    const most = Math.max(1, ...columns.map(counts => this.ends.length - counts[WORKING]));
    columns.forEach((counts, column) => {
      let top = canvas.height;
      for (const activity of [CHARGING, WAITING, DRIVING]) {
        const height = counts[activity] / most * (canvas.height - 14);
        Object.assign(pen, {fillStyle: ACTIVITIES[activity].colour}).fillRect(column, top -= height, 1, height);
      }
    });
    Object.assign(pen, {fillStyle: '#5b6674', font: '11px sans-serif'}).fillText(`at most ${count(most, 'robot')}`, 2, 10);
  }

  play() {
    let before;
    const step = stamp => {
      this.show(Math.min(this.seconds, this.now + (stamp - (before ?? stamp)) / 1000 * byId('shift-speed').value));
      before = stamp;
      this.frame = requestAnimationFrame(step);
      if (this.now === this.seconds) {
        this.pause();
      }
    };
    this.show(this.now === this.seconds ? 0 : this.now);
    byId('shift-play').textContent = 'Pause';
    this.frame = requestAnimationFrame(step);
  }

  pause() {
    this.frame = cancelAnimationFrame(this.frame);
    byId('shift-play').textContent = 'Play';
  }

  show(time) {
    this.now = byId('shift-time').value = time;
    this.robots = this.ends.map((_, robot) => this.robot(robot, time));
    const followed = this.robots[byId('followed').selectedIndex];
    byId('shift-clock').textContent = clock(time);
    byId('shift-counts').replaceChildren(...this.counts(time).map((number, activity) => {
      const swatch = Object.assign(element('span'), {className: 'swatch round'});
      swatch.style.background = ACTIVITIES[activity].colour;
      return element('span', swatch, `${number} ${ACTIVITIES[activity].words}`);
    }));
    byId('followed-battery').value = followed.charge;
    byId('followed-state').textContent = `${followed.flat ? 'stranded' : `${Math.round(followed.charge)}%`}, ${ACTIVITIES[followed.activity].words}`;
    Object.assign(this.view, {robot: null, lines: [{points: followed.ahead, colour: ACTIVITIES[followed.activity].colour, dashed: true}]});
    this.view.draw();
  }

  // The robots of a queue all stand on its station's cell, so they are fanned out around it.
  draw(pen) {
    const queues = new Map();
    this.robots?.forEach(({point, activity, flat}, robot) => {
      let [x, y] = this.view.onScreen(point);
      if (activity === WAITING) {
        const rank = queues.get(`${point}`) ?? 0;
        queues.set(`${point}`, rank + 1);
        const [angle, reach] = [2.4 * (rank % MOST_QUEUE_DOTS), 7 * Math.sqrt(rank % MOST_QUEUE_DOTS)];
        [x, y] = [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
      }
      const colour = flat ? report.faultColour : ACTIVITIES[activity].colour;
      this.view.badge(pen, [x, y], {colour}, robot === byId('followed').selectedIndex ? 8 : 5, '');
    });
  }
}
