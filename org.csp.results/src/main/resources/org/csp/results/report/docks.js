// Declared docks, drawn to scale. All have the same shapes, which lie along x from a dock's pose.

const BADGE = 9;
const MOST_BADGES = 400;

class Docks {
  constructor(docks) {
    Object.assign(this, docks);
    ['charger', 'robots', 'waysIn'].forEach(part => this[part] = new Path2D(docks[part]));
  }

  // A point on a dock's middle line, in grid coordinates.
  along({x, y, yaw}, length) {
    return [x + length * Math.cos(yaw), y + length * Math.sin(yaw)];
  }

  draw(pen, view, colourOf) {
    const {clientWidth: width, clientHeight: height} = view.canvas;
    const margin = view.scale * (this.back - this.tail + this.side);
    const seen = this.all.filter(({x, y}) => {
      const [right, down] = view.onScreen([x, y]);
      return right > -margin && down > -margin && right < width + margin && down < height + margin;
    });
    if (seen.length <= MOST_BADGES) {
      this.number(pen, view, seen, colourOf);
    }
    for (const dock of seen) {
      const colour = colourOf(dock);
      pen.save();
      pen.transform(view.scale, 0, 0, -view.scale, ...view.onScreen([dock.x, dock.y]));
      pen.rotate(dock.yaw);
      Object.assign(pen, {strokeStyle: colour, lineWidth: 1 / view.scale});
      for (const [shape, fillStyle, alpha] of [[this.waysIn, colour, this.tint], [this.robots, '#fff', 0.8], [this.charger, colour, 1]]) {
        Object.assign(pen, {fillStyle, globalAlpha: alpha}).fill(shape);
        Object.assign(pen, {globalAlpha: 1}).stroke(shape);
      }
      pen.beginPath();
      pen.arc(this.staging, 0, Math.min(this.side / 4, 3 / view.scale), 0, 2 * Math.PI);
      pen.stroke();
      pen.restore();
    }
  }

  // Each number takes the nearest place that hides no dock and no other number; without one, it waits for a closer look.
  number(pen, view, seen, colourOf) {
    const clear = view.scale * this.side + BADGE + 2;
    const taken = seen.flatMap(dock => [0, 1, 2, 3].map(part =>
      [...view.onScreen(this.along(dock, this.back - this.side / 2 + part / 3 * (this.tail - this.back + 1.5 * this.side))), clear]));
    for (const dock of seen) {
      const [x, y] = view.onScreen(this.along(dock, this.back));
      const near = taken.filter(([right, down, radius]) => Math.hypot(right - x, down - y) < clear + 50 + radius);
      const place = [0, 10, 25, 45]
        .flatMap(gap => [0, 1, -1, 2, -2, 3, -3].map(side =>
          [x + (clear + gap) * Math.cos(side * Math.PI / 4 - dock.yaw), y + (clear + gap) * Math.sin(side * Math.PI / 4 - dock.yaw)]))
        .find(([across, up]) => near.every(([right, down, radius]) => Math.hypot(right - across, down - up) >= radius));
      if (place) {
        taken.push([...place, 2 * BADGE + 2]);
        pen.beginPath();
        [[x, y], place].forEach(point => pen.lineTo(...point));
        Object.assign(pen, {strokeStyle: colourOf(dock), lineWidth: 1}).stroke();
        view.badge(pen, place, {colour: colourOf(dock)}, dock.number < 100 ? BADGE : BADGE + 2, dock.number);
      }
    }
  }
}
