package org.lintel.ui.graphics.scene;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL15;

/** The batches that the graphics card holds. */
final class Buffers {
    private final Map<Batch, int[]> held = new HashMap<>();

    /** Lets go of the others. */
    void keep(Collection<Batch> batches) {
        for (Batch batch : List.copyOf(held.keySet())) {
            if (!batches.contains(batch)) {
                GL15.glDeleteBuffers(held.remove(batch));
            }
        }
    }

    /** Runs that follow one another are drawn together. */
    void draw(Batch batch, int primitive, List<Batch.Run> runs) {
        bind(held.computeIfAbsent(batch, Buffers::upload));
        GL11.glVertexPointer(3, GL11.GL_FLOAT, 0, 0L);
        int start = runs.get(0).start();
        for (int i = 0; i < runs.size(); i++) {
            int end = runs.get(i).end();
            int next = i + 1 < runs.size() ? runs.get(i + 1).start() : -1;
            if (next != end) {
                GL11.glDrawElements(primitive, end - start, GL11.GL_UNSIGNED_INT, (long) Integer.BYTES * start);
                start = next;
            }
        }
    }

    private static int[] upload(Batch batch) {
        int[] names = {GL15.glGenBuffers(), GL15.glGenBuffers()};
        bind(names);
        GL15.glBufferData(GL15.GL_ARRAY_BUFFER, batch.vertices, GL15.GL_STATIC_DRAW);
        GL15.glBufferData(GL15.GL_ELEMENT_ARRAY_BUFFER, batch.indices, GL15.GL_STATIC_DRAW);
        return names;
    }

    private static void bind(int[] names) {
        GL15.glBindBuffer(GL15.GL_ARRAY_BUFFER, names[0]);
        GL15.glBindBuffer(GL15.GL_ELEMENT_ARRAY_BUFFER, names[1]);
    }
}
