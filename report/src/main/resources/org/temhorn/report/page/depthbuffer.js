// Draws polygons into an image with a depth buffer, so that each pixel shows the nearest surface.
// It needs no WebGL, which locked-down and remote desktops often lack.

/** In pixels. An edge lies on its own surface, and must not be hidden by it. */
const EDGE_DEPTH_BIAS = 2.5;
/** In pixels. Plastic that lies against metal must not flicker through it. */
const CONTACT_DEPTH_BIAS = 0.5;
const TRANSLUCENT_OPACITY = 0.45;

/** A colour and a depth for each pixel. A greater depth is nearer to the eye. */
function emptyLayer(width, height) {
  const depths = new Float32Array(width * height).fill(-Infinity);
  return { width, height, depths, colours: new Uint32Array(width * height) };
}

/** [red, green, blue] as the four bytes of an opaque pixel. */
function pixelOf(colour) {
  return new Uint32Array(Uint8ClampedArray.of(...colour, 255).buffer)[0];
}

/** Fills the pixels whose centres lie in a triangle of [x, y, depth] corners, row by row. */
function fillTriangle({ width, height, depths, colours }, corners, pixel) {
  const [a, b, c] = corners.sort((p, q) => p[1] - q[1]);
  const area = (b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1]);
  if (area === 0) return;
  const slopeX = ((b[2] - a[2]) * (c[1] - a[1]) - (c[2] - a[2]) * (b[1] - a[1])) / area;
  const slopeY = ((c[2] - a[2]) * (b[0] - a[0]) - (b[2] - a[2]) * (c[0] - a[0])) / area;
  const xAt = (from, to, y) => from[0] + ((to[0] - from[0]) * (y - from[1])) / (to[1] - from[1]);
  for (let y = Math.max(0, Math.ceil(a[1])); y < Math.min(height, c[1]); y++) {
    const onLongSide = xAt(a, c, y);
    const onShortSide = y < b[1] ? xAt(a, b, y) : xAt(b, c, y);
    const end = Math.min(width, Math.max(onLongSide, onShortSide));
    for (let x = Math.max(0, Math.ceil(Math.min(onLongSide, onShortSide))); x < end; x++) {
      const depth = a[2] + slopeX * (x - a[0]) + slopeY * (y - a[1]);
      if (depth > depths[y * width + x]) {
        depths[y * width + x] = depth;
        colours[y * width + x] = pixel;
      }
    }
  }
}

/** A line two pixels wide, drawn as a strip just in front of its ends. */
function drawEdge(layer, from, to, pixel) {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  if (length === 0) return;
  const [acrossX, acrossY] = [(from[1] - to[1]) / length, (to[0] - from[0]) / length];
  const corner = ([x, y, depth], side) => [
    x + side * acrossX,
    y + side * acrossY,
    depth + EDGE_DEPTH_BIAS,
  ];
  fillTriangle(layer, [corner(from, 1), corner(to, 1), corner(to, -1)], pixel);
  fillTriangle(layer, [corner(from, 1), corner(to, -1), corner(from, -1)], pixel);
}

/** Tints each pixel by the nearest translucent surface, if that lies in front of the opaque one. */
function blend(opaque, translucent) {
  const [below, above] = [opaque, translucent].map(
    ({ colours }) => new Uint8ClampedArray(colours.buffer),
  );
  for (let i = 0; i < opaque.depths.length; i++) {
    if (translucent.depths[i] > opaque.depths[i] + CONTACT_DEPTH_BIAS) {
      for (let byte = 4 * i; byte < 4 * i + 3; byte++) {
        below[byte] += TRANSLUCENT_OPACITY * (above[byte] - below[byte]);
      }
    }
  }
}

/**
 * An image of convex polygons on white. Each has corners as [x, y, depth] in pixels and a colour as
 * [red, green, blue]. It may be translucent, and may list the sides to outline in its edgeColour.
 */
export function rasterize(polygons, width, height) {
  const opaque = emptyLayer(width, height);
  opaque.colours.fill(pixelOf([255, 255, 255]));
  const translucent = polygons.some((polygon) => polygon.translucent) && emptyLayer(width, height);
  for (const polygon of polygons) {
    const { corners, colour, edges = [], edgeColour } = polygon;
    const layer = polygon.translucent ? translucent : opaque;
    const pixel = pixelOf(colour);
    for (let i = 2; i < corners.length; i++) {
      fillTriangle(layer, [corners[0], corners[i - 1], corners[i]], pixel);
    }
    for (const i of edges) {
      drawEdge(layer, corners[i], corners[(i + 1) % corners.length], pixelOf(edgeColour));
    }
  }
  if (translucent) blend(opaque, translucent);
  return new ImageData(new Uint8ClampedArray(opaque.colours.buffer), width, height);
}
