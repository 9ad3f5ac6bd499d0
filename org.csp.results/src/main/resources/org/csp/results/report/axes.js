// The map's axes along the bottom and left of the view, and a scale bar. Without a cell size, they count cells.

const CLOSEST_TICKS = 70;

// The least of 1, 2 or 5 times a power of ten that is as long.
function roundLength(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return [1, 2, 5, 10].map(digit => digit * power).find(length => length >= least);
}

function drawAxes(pen, view) {
  const {site, scale} = view;
  const {clientWidth: width, clientHeight: height} = view.canvas;
  const position = (x, y) => {
    const cell = {x: (x - view.left) / scale - 0.5, y: (view.bottom - y) / scale - 0.5};
    return site.pose(cell) ?? [cell.x, cell.y];
  };
  const plain = number => String(Number(number.toPrecision(12)));
  const write = (text, x, y, textAlign) => {
    Object.assign(pen, {textAlign, strokeStyle: '#fff', lineWidth: 3}).strokeText(text, x, y);
    pen.fillText(text, x, y);
  };
  const stroke = (points, strokeStyle, lineWidth) => {
    pen.beginPath();
    points.forEach(point => pen.lineTo(...point));
    Object.assign(pen, {strokeStyle, lineWidth}).stroke();
  };
  const turn = site.cell ? site.origin[2] : 0;
  const slant = turn - Math.round(turn / (Math.PI / 2)) * Math.PI / 2;
  const across = Math.abs(Math.cos(turn)) >= Math.abs(Math.sin(turn)) ? 0 : 1;
  const unit = site.cell ? ' (m)' : '';
  pen.save();
  Object.assign(pen, {font: '11px sans-serif', fillStyle: '#3d4754'});
  for (const [coordinate, right, up] of [[across, 1, 0], [1 - across, 0, 1]]) {
    const first = position(0, height)[coordinate];
    const slope = (position(100 * right, height - 100 * up)[coordinate] - first) / 100;
    const step = roundLength(Math.max(site.cell ? 0 : 1, CLOSEST_TICKS * Math.abs(slope)));
    const values = [[0, 0], [width, 0], [0, height], [width, height]].map(corner => position(...corner)[coordinate]);
    const inward = slant - right * Math.PI / 2;
    for (let tick = Math.ceil(Math.min(...values) / step); tick * step <= Math.max(...values); tick++) {
      const far = (tick * step - first) / slope;
      const along = length => [far * right + length * Math.cos(inward), height - far * up + length * Math.sin(inward)];
      if (site.cell) {
        stroke([along(0), along(2 * (width + height))], '#8a94a0', 0.3);
      }
      if (far > 30 && far < (right ? width - 50 : height - 24)) {
        const [x, y] = along(8);
        stroke([along(0), along(6)], pen.fillStyle, 1);
        write(plain(tick * step), x, y + 4 * up, right ? 'center' : 'left');
      }
    }
    write('xy'[coordinate] + unit, ...right ? [width - 4, height - 8, 'right'] : [4, 14, 'left']);
  }
  const length = roundLength(Math.max(site.cell ? 0 : 1, 50 * (site.cell ?? 1) / scale));
  const left = width - 12 - length * scale / (site.cell ?? 1);
  const bar = [[left, 9], [left, 14], [width - 12, 14], [width - 12, 9]];
  stroke(bar, '#fff', 3);
  stroke(bar, pen.fillStyle, 1);
  write(site.cell ? `${plain(length)} m` : count(length, 'cell'), left - 6, 15, 'right');
  pen.restore();
}
