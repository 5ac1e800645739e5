// The one program that draws faces, edges and the caps of a section.

export const ATTRIBUTES = { position: 0, normal: 1, faceColor: 2, bending: 3, rows: 4, color: 7 };

export const MODES = { color: 0, zebra: 1, gaussian: 2, mean: 3, line: 4, cap: 5 };

const VERTEX = `#version 300 es
layout(location = ${ATTRIBUTES.position}) in vec3 position;
layout(location = ${ATTRIBUTES.normal}) in vec3 normal;
layout(location = ${ATTRIBUTES.faceColor}) in vec4 faceColor; // Transparent where the face has none of its own.
layout(location = ${ATTRIBUTES.bending}) in vec2 bending;
layout(location = ${ATTRIBUTES.rows}) in mat3x4 rows;
layout(location = ${ATTRIBUTES.color}) in vec4 color; // Its alpha is the share of the accent.
uniform mat3 view;
uniform vec3 offset, scale, accent;
uniform vec4 plane;
out vec3 seenNormal, paint;
out vec2 curvatures;
out float height;

void main() {
  vec3 point = vec4(position, 1) * rows;
  seenNormal = view * (vec4(normal, 0) * rows);
  paint = mix(mix(color.rgb, faceColor.rgb, faceColor.a), accent, color.a);
  curvatures = bending;
  height = dot(plane, vec4(point, 1));
  gl_Position = vec4((view * point + offset) * scale, 1);
}`;

const FRAGMENT = `#version 300 es
precision highp float;
uniform int mode;
uniform float level; // The curvature of the strongest color, or the hatching's period in pixels, signed by its slope.
uniform vec4 ink;
in vec3 seenNormal, paint;
in vec2 curvatures;
in float height;
out vec4 result;

// A key light over the left shoulder, a weaker one from the right, and one at the eye.
vec3 lit(vec3 base, vec3 n) {
  vec3 key = normalize(vec3(-0.45, 0.65, 0.6)), fill = normalize(vec3(0.7, -0.2, 0.5));
  float light = 0.34 + 0.42 * max(dot(n, key), 0.0) + 0.1 * max(dot(n, fill), 0.0) + 0.28 * n.z;
  return (0.06 + 0.94 * base) * light + 0.16 * pow(max(dot(n, normalize(key + vec3(0, 0, 1))), 0.0), 48.0);
}

// The reflection of level bands of light around the model.
vec3 zebra(vec3 n) {
  float wave = sin(22.0 * asin(clamp(2.0 * n.z * n.y, -1.0, 1.0)) + 1.0);
  return vec3(mix(0.1, 0.93, clamp(0.5 + wave / max(fwidth(wave), 1e-6), 0.0, 1.0)));
}

vec3 diverging(float value) {
  vec3 end = value < 0.0 ? vec3(0.13, 0.4, 0.8) : vec3(0.84, 0.19, 0.15);
  return isnan(value) ? vec3(0.3) : mix(vec3(0.93), end, min(abs(value), 1.0));
}

void main() {
  vec3 n = normalize(seenNormal.z < 0.0 ? -seenNormal : seenNormal);
  if (mode == ${MODES.color}) {
    result = vec4(lit(paint, n), 1);
  } else if (mode == ${MODES.line}) {
    result = ink;
  } else if (mode == ${MODES.zebra}) {
    result = vec4(zebra(n), 1);
  } else if (mode == ${MODES.cap}) {
    float across = fract((gl_FragCoord.x + sign(level) * gl_FragCoord.y) / abs(level));
    result = vec4(mix(paint, vec3(1), 0.35) * (across < 0.17 ? 0.55 : 1.0), 1);
  } else {
    result = vec4(diverging((mode == ${MODES.gaussian} ? curvatures.x : curvatures.y) / level) * (0.72 + 0.28 * n.z), 1);
  }
  if (height > 0.0) discard;
}`;

/** Makes the program current, and returns the locations of its uniforms. @param {WebGL2RenderingContext} gl */
export function useProgram(gl) {
  const program = gl.createProgram();
  for (const [type, source] of /** @type {const} */ ([[gl.VERTEX_SHADER, VERTEX], [gl.FRAGMENT_SHADER, FRAGMENT]])) {
    const shader = /** @type {WebGLShader} */ (gl.createShader(type));
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  const names = ["view", "offset", "scale", "accent", "plane", "mode", "level", "ink"];
  return Object.fromEntries(names.map((name) => [name, gl.getUniformLocation(program, name)]));
}
