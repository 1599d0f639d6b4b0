package org.lintel.geometry;

import java.util.Arrays;

/** Union-find over the numbers from 0. */
public final class DisjointSets {
    private final int[] parent;

    public DisjointSets(int size) {
        parent = new int[size];
        Arrays.setAll(parent, i -> i);
    }

    public void join(int first, int second) {
        parent[root(second)] = root(first);
    }

    public int root(int member) {
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
