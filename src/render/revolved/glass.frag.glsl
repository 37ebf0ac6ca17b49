precision highp float;

uniform vec3 innerColor, interfaceColor, light;

in vec3 place, normal;  // in the eye's frame, which the lights are fixed in too
out vec4 pixel;

// A rounded rectangle of light in the direction `towards`.
float lamp(vec3 ray, vec3 towards, vec2 size, float blur) {
  vec3 across = normalize(cross(vec3(0.0, 1.0, 0.0), towards));
  vec2 at = vec2(dot(ray, across), dot(ray, cross(towards, across))) / max(dot(ray, towards), 1e-3);
  float outside = length(max(abs(at) - size, 0.0)) - 0.1;
  return dot(ray, towards) > 0.0 ? 1.0 - smoothstep(-blur, blur, outside) : 0.0;
}

// The studio: a window above and to the left, a tall strip to the right, and a small lamp low down.
float lamps(vec3 ray, float blur) {
  return lamp(ray, normalize(vec3(-0.62, 0.62, 0.48)), vec2(0.3, 0.22), blur)
    + 0.7 * lamp(ray, normalize(vec3(0.95, 0.2, -0.2)), vec2(0.04, 0.55), blur)
    + 0.6 * lamp(ray, normalize(vec3(-0.5, -0.6, 0.62)), vec2(0.03, 0.0), blur);
}

// Where a ray goes on to after passing through a ball of water that has this normal where it enters.
vec3 throughBall(vec3 ray, vec3 n) {
  vec3 within = refract(ray, n, 1.0 / 1.33);
  return -reflect(ray, within);
}

void main() {
  vec3 ray = normalize(place);
  vec3 n = normalize(normal);
#ifdef FAR
  n = -n;
#endif
  float facing = clamp(-dot(ray, n), 0.0, 1.0);
  float edge = 1.0 - facing;
  vec3 mirrored = reflect(ray, n);
  // The fluid's colour, as it deepens over a long way through it.
  vec3 deep = mix(innerColor * innerColor * innerColor, interfaceColor, 0.55);

#ifdef FAR
  // A drop is a lens, which gathers the light of the window on the wall across from it.
  float focus = smoothstep(0.55, 0.98, dot(n, normalize(vec3(-0.42, 0.72, 0.55))));
  vec3 color = mix(mix(innerColor, deep, 0.15 + 0.5 * edge * edge), 1.0 - pow(1.0 - innerColor, vec3(3.0)), focus);
  float opacity = 0.45 + 0.25 * max(edge, focus);
  float shine = 0.3 * lamps(mirrored, 0.1);
#else
  // The room is seen upside down: its dim floor at the top of a drop, and its dark sides just within the outline.
  vec3 beyond = throughBall(ray, n);
  float floorSeen = smoothstep(0.0, 0.55, -beyond.y + 0.3 * beyond.x);
  float sideSeen = smoothstep(0.3, 0.78, edge);
  float shade = max(0.5 * floorSeen, sideSeen * (0.72 + 0.28 * n.y));
  vec3 color = mix(innerColor, deep, min(1.0, 0.2 + 1.1 * shade));
  float opacity = 0.1 + 0.8 * shade;
  // Schlick's approximation. The sky has a sharp horizon, as that is what makes a surface look wet.
  float fresnel = 0.04 + 0.96 * pow(edge, 5.0);
  float sky = 0.35 + 0.65 * smoothstep(0.08, 0.16, mirrored.y);
  // A soft light from behind glances off a pool, and so brings out its ripples.
  float sheen = 0.45 * lamp(mirrored, normalize(vec3(-0.2, 0.66, -0.72)), vec2(0.02, 0.03), 0.2);
  float glance = sky * (0.07 + 0.9 * fresnel) * smoothstep(0.08, 0.25, facing);
  float shine = min(0.95, 0.92 * lamps(mirrored, 0.035) + sheen + glance);
#endif
  pixel = mix(vec4(color * opacity, opacity), vec4(light, 1.0), shine);
}
