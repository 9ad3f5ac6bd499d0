// The map on its canvas, with panning and zooming.


class View {
  // Drawn over the map: lines of {points, colour, dashed}, a robot of {point, yaw, colour}, and failed stations' indexes.
  zones = [];
  docks = null;
  existing = [];
  lines = [];
  failed = [];
  robot = null;
  fleet = null;
  showHeat = false;

  constructor(canvas, onClick, onHover) {
    this.canvas = canvas;
    let press = null;
    canvas.onpointerdown = event => {
      press = {x: event.offsetX, y: event.offsetY, left: this.left, bottom: this.bottom, dragged: false};
      canvas.setPointerCapture(event.pointerId);
    };
    canvas.onpointermove = event => {
      onHover(this.cellAt(event));
      if (press && (press.dragged ||= Math.hypot(event.offsetX - press.x, event.offsetY - press.y) > 4)) {
        this.left = press.left + event.offsetX - press.x;
        this.bottom = press.bottom + event.offsetY - press.y;
        this.draw();
      }
    };
    canvas.onpointerup = event => {
      if (press && !press.dragged) {
        onClick(this.cellAt(event));
      }
      press = null;
    };
    canvas.addEventListener('wheel', event => {
      event.preventDefault();
      this.zoom(event.deltaY < 0 ? 1.2 : 1 / 1.2, event.offsetX, event.offsetY);
    }, {passive: false});
    new ResizeObserver(() => this.site && this.fit()).observe(canvas);
  }

  fit() {
    const [left, bottom, width, height] = this.site.window;
    this.fitted = 0.94 * Math.min(this.canvas.clientWidth / width, this.canvas.clientHeight / height);
    this.centre(left + width / 2, bottom + height / 2, this.fitted);
  }

  centre(x, y, scale) {
    this.scale = scale;
    this.left = this.canvas.clientWidth / 2 - scale * x;
    this.bottom = this.canvas.clientHeight / 2 + scale * y;
    this.draw();
  }

  zoom(wanted, x = this.canvas.clientWidth / 2, y = this.canvas.clientHeight / 2) {
    const factor = Math.min(Math.max(this.scale * wanted, this.fitted / 2), Math.max(80 / this.scan.side, this.fitted)) / this.scale;
    this.left = x + factor * (this.left - x);
    this.bottom = y + factor * (this.bottom - y);
    this.scale *= factor;
    this.draw();
  }

  cellAt(event) {
    return {
      x: Math.floor((event.offsetX - this.left) / this.scale),
      y: Math.floor((this.bottom - event.offsetY) / this.scale)};
  }

  onScreen([x, y]) {
    return [this.left + this.scale * x, this.bottom - this.scale * y];
  }

  draw() {
    const {canvas, site} = this;
    canvas.width = canvas.clientWidth * devicePixelRatio;
    canvas.height = canvas.clientHeight * devicePixelRatio;
    const pen = canvas.getContext('2d');
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.save();
    const toScreen = [this.scale, 0, 0, -this.scale, this.left, this.bottom];
    pen.transform(...toScreen);
    pen.imageSmoothingEnabled = this.scale < 1;
    pen.drawImage(this.showHeat ? site.heatImage : site.areaImage, 0, 0);
    pen.scale(this.scan.side, this.scan.side);
    Object.assign(pen, {imageSmoothingEnabled: this.scale * this.scan.side < 1, imageSmoothingQuality: 'high'});
    pen.drawImage(this.scan.image, 0, 0);
    pen.restore();
    drawAxes(pen, this);
    this.zones.forEach(zone => zone.draw(pen, new DOMMatrix(toScreen)));
    this.zones.forEach(zone => zone.drawName(pen, new DOMMatrix(toScreen)));
    Object.assign(pen, {lineJoin: 'round', lineCap: 'round', textAlign: 'center', font: 'bold 11px sans-serif'});
    for (const {points, colour, dashed} of this.lines) {
      pen.setLineDash(dashed ? [4, 7] : []);
      pen.beginPath();
      points.forEach(point => pen.lineTo(...this.onScreen(point)));
      Object.assign(pen, {strokeStyle: colour, lineWidth: 2.5}).stroke();
    }
    pen.setLineDash([]);
    if (this.docks) {
      this.docks.draw(pen, this, dock => this.failed.includes(dock.number - 1) ? report.palette[report.missed] : dock.colour);
    } else {
      this.stations(pen);
    }
    this.fleet?.draw(pen);
    if (this.robot) {
      this.marker(pen, this.robot, 6, '');
    }
  }

  stations(pen) {
    const {site} = this;
    const spacing = this.scale * Math.sqrt(site.window[2] * site.window[3] / site.stations.length);
    const radius = Math.max(2, Math.min(10, spacing / 6));
    if (site.stations.length === 0) {
      this.existing.forEach(([x, y]) => this.marker(pen, {point: [x + 0.5, y + 0.5], colour: report.existingColour, square: true}, 8, ''));
    }
    site.stations.forEach(({x, y, yaw, existing}, index) => {
      const failed = this.failed.includes(index);
      const colour = failed ? report.palette[report.missed] : existing ? report.existingColour : report.stationColour;
      const marker = {point: [x + 0.5, y + 0.5], yaw: site.cell && yaw, colour, square: existing};
      this.marker(pen, marker, radius, radius <= 7 ? '' : failed ? '\u00d7' : index + 1);
    });
  }

  marker(pen, {point, ...look}, radius, label) {
    this.badge(pen, this.onScreen(point), look, radius, label);
  }

  badge(pen, [x, y], {yaw, colour, square}, radius, label) {
    pen.beginPath();
    if (yaw === undefined) {
      pen.arc(x, y, radius, 0, 2 * Math.PI);
    } else {
      pen.arc(x, y, radius, 0.8 - yaw, 2 * Math.PI - 0.8 - yaw);
      pen.lineTo(x + 1.8 * radius * Math.cos(yaw), y - 1.8 * radius * Math.sin(yaw));
    }
    pen.closePath();
    Object.assign(pen, {fillStyle: colour, strokeStyle: '#fff', lineWidth: radius / 6});
    pen.fill();
    pen.stroke();
    if (square) {
      pen.strokeRect(x - radius, y - radius, 2 * radius, 2 * radius);
      pen.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
    }
    Object.assign(pen, {fillStyle: '#fff'}).fillText(label, x, y + 4);
  }
}
