package org.bevsweep.barrier;

/**
 * Stage 3: the chain rows between two stretches of time. Eliminating them joins the stretches into one, so pairing
 * them up again and again is a cyclic reduction of the whole horizon.
 */
final class Separator {
    final DenseFront front;

    private final Front before;
    private final Front after;
    private final LineKernels lines;
    private final DenseKernels dense;
    private final int n;
    private final int border;

    Separator(WindowPlan plan, Front before, Front after, Kernels kernels) {
        this.before = before;
        this.after = after;
        n = plan.separator;
        border = plan.border;
        front = new DenseFront(n, plan.rest(), kernels);
        dense = kernels.newDense();
        lines = kernels.newLines();
    }

    /** Factorises, and turns {@code left} into the remainder of the joined stretch. */
    void factorise(SchurComplement left, SchurComplement right, ThreadTeam.Member thread) {
        StripMatrix a = left.matrix;
        StripMatrix b = right.matrix;
        StripMatrix panel = front.panel;
        for (int i = 0; i < n; i++) {
            front.reference[i] = left.reference[n + i] + right.reference[i];
        }
        System.arraycopy(right.reference, n, left.reference, n, n);

        // The separator's own rows: the end of the left stretch and the start of the right one.
        panel.clear();
        panel.addBlock(dense, 0, 0, a, n, n, n, n);
        panel.addBlock(dense, 0, 0, b, 0, 0, n, n);
        transposeLink(a, panel);
        panel.addBlock(dense, 0, 2 * n, b, 0, n, n, n + border);
        panel.addBlock(dense, 0, 3 * n, a, n, 2 * n, n, border);

        // The joined stretch ends where the right one does, and only the separator links that end to the start.
        a.clear(0, n, 2 * n, n);
        a.clear(n, 2 * n, n, border);
        a.addBlock(dense, n, n, b, n, n, n + border, n + border);
        front.factorise(a, thread);
    }

    void forward() {
        double[] vector = front.vector;
        System.arraycopy(after.vector, after.pivots, vector, 0, n);
        lines.add(1, before.vector, before.pivots + n, vector, 0, n);
        System.arraycopy(before.vector, before.pivots, vector, n, n);
        System.arraycopy(after.vector, after.pivots + n, vector, 2 * n, n + border);
        lines.add(1, before.vector, before.pivots + 2 * n, vector, 3 * n, border);
        front.forward();
    }

    void backward(Workspace work) {
        front.backward(work.sums);
        double[] vector = front.vector;
        System.arraycopy(vector, n, before.vector, before.pivots, n);
        System.arraycopy(vector, 0, before.vector, before.pivots + n, n);
        System.arraycopy(vector, 3 * n, before.vector, before.pivots + 2 * n, border);
        System.arraycopy(vector, 0, after.vector, after.pivots, n);
        System.arraycopy(vector, 2 * n, after.vector, after.pivots + n, n + border);
    }

    /** Writes the link between the left stretch's ends into the panel, where its rows are columns. */
    private void transposeLink(StripMatrix left, StripMatrix panel) {
        for (int i = 0; i < n; i += Kernels.PAD) {

            for (int j = 0; j < n; j += Kernels.PAD) {
                int source = left.at(j, n + i);
                int target = panel.at(i, n + j);

                for (int down = 0; down < Kernels.PAD; down++) {
                    for (int across = 0; across < Kernels.PAD; across++) {
                        panel.values[target + down * StripMatrix.WIDTH + across] =
                                left.values[source + across * StripMatrix.WIDTH + down];
                    }
                }
            }
        }
    }
}
