// The vertices are in a texture, with the field's value as their fourth part, and each shader fetches those it needs.

export const TEXTURE_WIDTH = 2048;
/** Stands for a value that is not finite, which a shader cannot be relied on to detect. */
export const NO_VALUE = 1e36;

const placing = `
uniform highp sampler2D vertices;
uniform mat4 toPixels;
uniform vec3 offset;
uniform vec3 viewport;
uniform float lift;
out float value;
vec4 vertex(int n) {
  vec4 stored = texelFetch(vertices, ivec2(n % ${TEXTURE_WIDTH}, n / ${TEXTURE_WIDTH}), 0);
  return vec4((toPixels * vec4(stored.xyz + offset, 1.0)).xyz, stored.w);
}
void place(vec4 at) {
  value = at.w;
  gl_Position = vec4((2.0 * at.xy / viewport.xy - 1.0) * vec2(1.0, -1.0), -(at.z + lift) / viewport.z, 1.0);
}`;

const coloring = `
precision highp float;
uniform sampler2D ramp;
uniform vec2 range;
uniform bool mapped;
uniform vec4 paint;
in float value;
out vec4 pixel;
vec3 color() {
  if (!mapped) return paint.rgb;
  if (value > ${(NO_VALUE / 1e4).toExponential(1)}) return vec3(0.45 + 0.2 * step(4.0, mod(gl_FragCoord.x + gl_FragCoord.y, 8.0)));
  return textureLod(ramp, vec2((value - range.x) / (range.y - range.x), 0.5), 0.0).rgb;
}`;

export const fillVertex = `${placing}
out vec3 seen;
void main() {
  vec4 at = vertex(gl_VertexID);
  seen = at.xyz;
  place(at);
}`;

/** Each facet is lit by its own normal, which shows the surface as the method has it. */
export const fillFragment = `${coloring}
uniform bool shaded;
in vec3 seen;
void main() {
  vec3 normal = normalize(cross(dFdx(seen), dFdy(seen)));
  float facing = max(0.0, dot(sign(normal.z) * normal, normalize(vec3(-0.3, -0.45, 0.85))));
  pixel = vec4(color() * (shaded ? 0.7 + 0.33 * facing : 1.0), 1.0) * paint.a;
}`;

/** A quad for each stroke. A point is a stroke of no length, and an arrow has three: its shaft and two barbs. */
export const strokeVertex = `${placing}
uniform int ends;
uniform int strokes;
uniform float width;
uniform bool fades;
out vec2 local;
flat out vec3 extent;
const vec2 corners[6] = vec2[](vec2(-1, -1), vec2(1, -1), vec2(-1, 1), vec2(-1, 1), vec2(1, -1), vec2(1, 1));
void main() {
  int first = gl_VertexID / (6 * strokes) * ends;
  int stroke = gl_VertexID / 6 % strokes;
  vec4 from = vertex(first);
  vec4 to = vertex(first + ends - 1);
  if (stroke > 0) {
    vec2 back = (from.xy - to.xy) * min(0.4, 5.0 / max(distance(from.xy, to.xy), 1e-6));
    from = vec4(to.xy + back + (float(stroke) - 1.5) * vec2(-back.y, back.x), to.zw);
  }
  float span = distance(from.xy, to.xy);
  vec2 tangent = span > 1e-4 ? (to.xy - from.xy) / span : vec2(1.0, 0.0);
  float strength = fades ? clamp(span / 14.0, 0.15, 1.0) : strokes > 1 ? smoothstep(0.5, 6.0, stroke > 0 ? 2.5 * span : span) : 1.0;
  extent = vec3(0.5 * span, 0.5 * width, strength);
  vec2 corner = corners[gl_VertexID % 6];
  local = corner * (vec2(extent.x, 0.0) + extent.y + 1.0);
  vec2 at = 0.5 * (from.xy + to.xy) + local.x * tangent + local.y * vec2(-tangent.y, tangent.x);
  place(vec4(at, corner.x < 0.0 ? from.zw : to.zw));
}`;

export const strokeFragment = `${coloring}
uniform float pixelRatio;
in vec2 local;
flat in vec3 extent;
void main() {
  float outside = length(vec2(max(abs(local.x) - extent.x, 0.0), local.y)) - extent.y;
  pixel = vec4(color(), 1.0) * paint.a * extent.z * clamp(0.5 - outside * pixelRatio, 0.0, 1.0);
}`;
