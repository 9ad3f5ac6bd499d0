// One robot's view of a placement: its cells, and the policy from which every plan is read.

const NO_PLAN = 0;
const ARRIVED = 1;
const FIRST_PRIMITIVE = 2;

async function unpack(text, TypedArray) {
  const bytes = Uint8Array.from(atob(text), letter => letter.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
  return new TypedArray(await new Response(stream).arrayBuffer());
}

function count(number, noun) {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}

// Four digits or two decimals. Needs go up and charges down, once the noise of binary fractions is gone.
function decimal(number, round, trusted = 12) {
  const places = number ? Math.min(20, Math.max(2, 3 - Math.floor(Math.log10(Math.abs(number))))) : 0;
  const rounded = round(Number((number * 10 ** places).toPrecision(trusted))) / 10 ** places;
  return rounded.toLocaleString('en', {maximumFractionDigits: places});
}

function channels(colour) {
  return [1, 3, 5].map(at => parseInt(colour.slice(at, at + 2), 16));
}

class Site {
  static async load(robot, report) {
    const {policy, window, measure, threshold = Infinity, most} = robot;
    const site = Object.assign(new Site(), policy, {window, measure, threshold, most});
    site.next = await unpack(policy.next, Uint16Array);
    site.backups = await Promise.all((policy.backups ?? []).map(async ({station, next}) =>
      ({station: await unpack(station, Int32Array), next: await unpack(next, Uint16Array)})));
    let units = 0;
    site.heat = new Float32Array(site.width * site.height);
    (await unpack(robot.heat, Int32Array)).forEach((step, cell) => site.heat[cell] = (units += step) * robot.heatUnit);
    const colours = await unpack(robot.colours, Uint8Array);
    site.isMissed = ({x, y}) => colours[y * site.width + x] === report.missed;
    const palette = report.palette.map(channels);
    const ramp = palette.slice(report.firstHeat);
    site.areaImage = site.image(cell => palette[colours[cell]]);
    site.heatImage = site.image(cell => colours[cell] < report.firstArea
      ? palette[colours[cell]]
      : ramp[Math.round((ramp.length - 1) * Math.min(1, site.heat[cell] / (most || 1)))]);
    return site;
  }

  // One pixel for each cell, so that drawing costs the same on any map.
  image(colourOf) {
    const pixels = new ImageData(this.width, this.height);
    pixels.data.fill(255);
    for (let cell = 0; cell < this.width * this.height; cell++) {
      const colour = colourOf(cell);
      for (let channel = 0; channel < 3; channel++) {
        pixels.data[4 * cell + channel] = colour[channel];
      }
    }
    const canvas = Object.assign(document.createElement('canvas'), {width: this.width, height: this.height});
    canvas.getContext('2d').putImageData(pixels, 0, 0);
    return canvas;
  }

  contains({x, y}) {
    return x >= 0 && y >= 0 && x < this.width && y < this.height;
  }

  state(number) {
    const row = Math.floor(number / this.width);
    return {x: number % this.width, y: row % this.height, configuration: Math.floor(row / this.height)};
  }

  number({x, y, configuration}) {
    return (configuration * this.height + y) * this.width + x;
  }

  // A state's plan to its nearest station and then its backups, as far as it has any.
  plans(state) {
    const number = this.number(state);
    const further = this.backups.filter(({next}) => next[number] !== NO_PLAN).map(({station}) => station[number]);
    return [undefined, ...further].map(goal => this.plan(state, goal)).filter(plan => plan);
  }

  // The moves to the station at an index, or else to the nearest, and the points that they pass; null without a plan.
  plan({x, y, configuration}, goal) {
    const moves = [];
    const points = [[x + 0.5, y + 0.5]];
    for (;;) {
      const number = this.number({x, y, configuration});
      const backup = this.backups.find(({station, next}) => station[number] === goal && next[number] !== NO_PLAN);
      const code = (backup ?? this).next[number];
      if (code === NO_PLAN) {
        return null;
      }
      if (code === ARRIVED) {
        // Rounding takes out what binary fractions add to a sum of decimals.
        const cost = Number(moves.reduce((sum, move) => sum + (move.cost ?? 1), this.approachCost ?? 0).toPrecision(12));
        return {moves, points, cost, station: this.stations.find(station => station.x === x && station.y === y)};
      }
      const move = this.primitives[code - FIRST_PRIMITIVE];
      moves.push(move);
      points.push(...curve(x, y, move));
      [x, y, configuration] = [x + move.dx, y + move.dy, move.post];
    }
  }

  // The configuration that explains a cell's colour: on a missed cell the neediest, else the one that the heat shows.
  worstAt({x, y}) {
    const shown = this.isMissed({x, y}) ? Infinity : this.heat[y * this.width + x];
    const gaps = this.configurations.map((_, configuration) => {
      const need = this.plans({x, y, configuration})[this.backups.length]?.cost;
      return need === undefined ? Infinity : shown === Infinity ? -need : Math.abs(need - shown);
    });
    return {x, y, configuration: gaps.indexOf(Math.min(...gaps))};
  }

  // An amount in the robot's measure.
  words(amount, trusted = 12) {
    const {counted, unit} = this.measure;
    return counted ? count(amount, unit) : `${decimal(amount, Math.ceil, trusted)} ${unit}`;
  }

  // A cell's centre and a yaw in the map frame; null if cells have no size.
  pose({x, y, yaw = 0}) {
    if (!this.cell) {
      return null;
    }
    const [left, bottom, turn] = this.origin;
    const [across, up] = [(x + 0.5) * this.cell, (y + 0.5) * this.cell];
    return [
      left + across * Math.cos(turn) - up * Math.sin(turn),
      bottom + across * Math.sin(turn) + up * Math.cos(turn),
      Math.atan2(Math.sin(yaw + turn - 1e-6), Math.cos(yaw + turn - 1e-6)) + 1e-6];
  }

  describe(cell) {
    const pose = this.pose(cell);
    return `(${cell.x}, ${cell.y})` + (pose ? ` at (${pose[0].toFixed(2)} m, ${pose[1].toFixed(2)} m)` : '');
  }
}

function curve(x, y, move) {
  return move.poses.map(([across, up]) => [x + 0.5 + across, y + 0.5 + up]);
}
