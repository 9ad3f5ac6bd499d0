// One placement's data: its cells, and the policy from which every plan is read.

const NO_PLAN = 0;
const ARRIVED = 1;
const FIRST_PRIMITIVE = 2;
const HEAT = ['#fffbd6', '#c7e9b4', '#7fcdbb', '#41b6c4', '#2c7fb8'];

async function unpack(text, TypedArray) {
  const bytes = Uint8Array.from(atob(text), letter => letter.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
  return new TypedArray(await new Response(stream).arrayBuffer());
}

function channels(colour) {
  return [1, 3, 5].map(at => parseInt(colour.slice(at, at + 2), 16));
}

function heatColour(share) {
  const position = share * (HEAT.length - 1);
  const low = Math.min(HEAT.length - 2, Math.floor(position));
  const [from, to] = [channels(HEAT[low]), channels(HEAT[low + 1])];
  return from.map((value, channel) => value + (position - low) * (to[channel] - value));
}

class Site {
  static async load(scene, report) {
    const site = Object.assign(new Site(), scene.policy, {window: scene.window});
    site.next = await unpack(scene.policy.next, Uint16Array);
    site.heat = await unpack(scene.heat, Int32Array);
    const colours = await unpack(scene.colours, Uint8Array);
    const palette = report.palette.map(channels);
    const ramp = Array.from({length: 256}, (_, level) => heatColour(level / 255));
    site.areaImage = site.image(cell => palette[colours[cell]]);
    site.heatImage = site.image(cell => colours[cell] < report.firstArea
      ? palette[colours[cell]]
      : ramp[Math.round(255 * site.heat[cell] / Math.max(1, site.steps))]);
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

  // The moves from a state to a station, and the points that they pass; null if there is no plan.
  plan({x, y, configuration}) {
    const moves = [];
    const points = [[x + 0.5, y + 0.5]];
    for (;;) {
      const code = this.next[(configuration * this.height + y) * this.width + x];
      if (code === NO_PLAN) {
        return null;
      }
      if (code === ARRIVED) {
        return {moves, points, station: this.stations.find(station => station.x === x && station.y === y)};
      }
      const move = this.primitives[code - FIRST_PRIMITIVE];
      moves.push(move);
      points.push(...curve(x, y, move));
      [x, y, configuration] = [x + move.dx, y + move.dy, move.post];
    }
  }

  // The configuration that the heat map shows for a cell, or else any that has a plan.
  worstAt({x, y}) {
    const lengths = this.configurations.map((_, configuration) => this.plan({x, y, configuration})?.moves.length);
    const shown = lengths.indexOf(this.heat[y * this.width + x]);
    return {x, y, configuration: shown >= 0 ? shown : Math.max(0, lengths.findIndex(length => length >= 0))};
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
