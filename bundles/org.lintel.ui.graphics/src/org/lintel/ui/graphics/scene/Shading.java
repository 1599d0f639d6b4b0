package org.lintel.ui.graphics.scene;

import org.lintel.plan.Fill;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL20;

/** The shader program: flat light from over the viewer's shoulder, and a fill's stripes or dots. */
final class Shading {
    private static final String VERTEX = """
            #version 120
            varying vec3 place;
            void main() {
                gl_ClipVertex = gl_ModelViewMatrix * gl_Vertex;
                place = (gl_ModelViewMatrix * gl_Vertex).xyz;
                gl_Position = ftransform();
            }
            """;

    /** Meshes are not reliably wound, so the normal is that of the side which is seen. */
    private static final String FRAGMENT = """
            #version 120
            uniform vec4 colour;
            uniform vec2 pattern;
            uniform float pitch;
            varying vec3 place;
            void main() {
                vec3 normal = normalize(cross(dFdx(place), dFdy(place)));
                float light = 0.8 + 0.24 * dot(normal, vec3(-0.45, 0.65, 0.6));
                vec2 cell = gl_FragCoord.xy / pitch;
                float stripe = step(fract(cell.x - cell.y), 0.25);
                float spot = step(fract(cell.x), 0.25) * step(fract(cell.y), 0.25);
                gl_FragColor = vec4(colour.rgb * light * (1.0 - 0.3 * dot(pattern, vec2(stripe, spot))), colour.a);
            }
            """;

    private final int program = GL20.glCreateProgram();

    /** @throws IllegalStateException if the driver refuses the program */
    Shading() {
        attach(GL20.GL_VERTEX_SHADER, VERTEX);
        attach(GL20.GL_FRAGMENT_SHADER, FRAGMENT);
        GL20.glLinkProgram(program);
        if (GL20.glGetProgrami(program, GL20.GL_LINK_STATUS) == GL11.GL_FALSE) {
            throw new IllegalStateException(GL20.glGetProgramInfoLog(program));
        }
    }

    /** @param zoom pixels for each point */
    void use(Fill fill, float opacity, float zoom) {
        int rgb = fill.colour();
        GL20.glUseProgram(program);
        GL20.glUniform4f(uniform("colour"), channel(rgb, 16), channel(rgb, 8), channel(rgb, 0), opacity);
        GL20.glUniform2f(
                uniform("pattern"),
                fill.pattern() == Fill.Pattern.STRIPES ? 1 : 0,
                fill.pattern() == Fill.Pattern.DOTS ? 1 : 0);
        GL20.glUniform1f(uniform("pitch"), 8 * zoom);
    }

    /** For what takes no light. */
    static void ink(int rgb, float opacity) {
        GL20.glUseProgram(0);
        GL11.glColor4f(channel(rgb, 16), channel(rgb, 8), channel(rgb, 0), opacity);
    }

    static void clear(int rgb) {
        GL11.glClearColor(channel(rgb, 16), channel(rgb, 8), channel(rgb, 0), 1);
        GL11.glClear(GL11.GL_COLOR_BUFFER_BIT | GL11.GL_DEPTH_BUFFER_BIT);
    }

    private int uniform(String name) {
        return GL20.glGetUniformLocation(program, name);
    }

    private void attach(int type, String source) {
        int shader = GL20.glCreateShader(type);
        GL20.glShaderSource(shader, source);
        GL20.glCompileShader(shader);
        GL20.glAttachShader(program, shader);
    }

    private static float channel(int rgb, int shift) {
        return (rgb >> shift & 0xFF) / 255f;
    }
}
