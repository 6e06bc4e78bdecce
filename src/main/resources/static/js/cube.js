// Successive triples in a cube that can be turned.
import { INK, plot, SIZE } from "./charts.js";
import { actions, button } from "./dom.js";

const REACH = 20;
const CHECKED = 40;
const KEY_STEP = 0.02;
/** @type {Record<string, [number, number]>} */
const KEYS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/**
 * The shortest small whole vector h for which h . point mod 1 is the same for all points: the normal of their planes.
 * @param {number[]} u
 * @returns {number[] | undefined}
 */
function planeNormal(u) {
  const side = 2 * REACH + 1;
  const found = [];
  for (let code = 0; code < side ** 3; code++) {
    const h = [code % side, Math.floor(code / side) % side, Math.floor(code / side ** 2)].map((x) => x - REACH);
    const phase = (/** @type {number} */ i) => h[0] * u[3 * i] + h[1] * u[3 * i + 1] + h[2] * u[3 * i + 2];
    let agreed = 1;
    while (agreed < CHECKED && Math.abs(Math.sin(Math.PI * (phase(agreed) - phase(0)))) < 1e-4) {
      agreed++;
    }
    if (agreed === CHECKED && h.some((x) => x !== 0)) {
      found.push(h);
    }
  }
  return found.sort((a, b) => Math.hypot(...a) - Math.hypot(...b))[0];
}

/** @param {number[]} uniforms */
export function triples(uniforms) {
  const { canvas, figure, pen } = plot("Successive triples", "Drag the cube, or turn it with the arrow keys.");
  let yaw = 0.25;
  let pitch = 0.35;

  /**
   * @param {number} x
   * @param {number} y
   * @param {number} z
   * @returns {[number, number]}
   */
  function project(x, y, z) {
    const across = (x - 0.5) * Math.cos(yaw) - (y - 0.5) * Math.sin(yaw);
    const depth = (x - 0.5) * Math.sin(yaw) + (y - 0.5) * Math.cos(yaw);
    const up = (z - 0.5) * Math.cos(pitch) + depth * Math.sin(pitch);
    return [SIZE * (0.5 + 0.6 * across), SIZE * (0.5 - 0.6 * up)];
  }

  /**
   * @param {number} byYaw
   * @param {number} byPitch
   */
  function turn(byYaw, byPitch) {
    yaw += byYaw;
    pitch += byPitch;
    pen.clearRect(0, 0, SIZE, SIZE);
    Object.assign(pen, { strokeStyle: "#9fb0af", lineWidth: 2, fillStyle: INK });
    pen.beginPath();
    for (let corner = 0; corner < 8; corner++) {
      for (const end of [corner | 1, corner | 2, corner | 4]) {
        pen.moveTo(...project(corner & 1, (corner >> 1) & 1, corner >> 2));
        pen.lineTo(...project(end & 1, (end >> 1) & 1, end >> 2));
      }
    }
    pen.stroke();
    for (let i = 0; i + 2 < uniforms.length; i += 3) {
      const [x, y] = project(uniforms[i], uniforms[i + 1], uniforms[i + 2]);
      pen.fillRect(x - 1.3, y - 1.3, 2.6, 2.6);
    }
  }

  canvas.tabIndex = 0;
  canvas.addEventListener("pointerdown", (event) => canvas.setPointerCapture(event.pointerId));
  canvas.addEventListener("pointermove", (event) => {
    if (canvas.hasPointerCapture(event.pointerId)) {
      turn(event.movementX / 200, event.movementY / 200);
    }
  });
  canvas.addEventListener("keydown", (event) => {
    if (event.key in KEYS) {
      event.preventDefault();
      turn(KEYS[event.key][0] * KEY_STEP, KEYS[event.key][1] * KEY_STEP);
    }
  });
  const normal = planeNormal(uniforms);
  if (normal) {
    // Seen level, from where the line of sight is square to the normal, the planes are edge-on.
    figure.append(actions(button("Turn to the planes", () => turn(Math.atan2(-normal[1], normal[0]) - yaw, -pitch))));
  }
  turn(0, 0);
  return figure;
}
