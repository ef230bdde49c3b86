package org.bevsweep.barrier;

import java.util.Arrays;

/**
 * The windows as the leaves of a complete binary tree whose inner nodes are separators, numbered as in a heap: the root
 * is 1, and the nodes from {@code windows} on are the leaves. A thread takes a whole subtree, depth first, so that its
 * remainders stay in cache; the levels above are shared out one by one. The arithmetic is the same for any split.
 */
final class WindowTree {
    private final int windows;
    private final int subtrees;
    private final ThreadTeam team;
    private final ThreadTeam.SplitWork subtreeUp;
    private final ThreadTeam.SplitWork subtreeDown;
    private final ThreadTeam.SplitWork oneLevel;
    private ThreadTeam.SplitWork visit = (node, thread) -> {};
    private int level;

    /** By node, over all visits: the time, and the part of it that was open to idle threads. */
    private final long[] nanos;

    private final long[] sharedNanos;

    WindowTree(int windows, ThreadTeam team) {
        this.windows = windows;
        this.team = team;
        nanos = new long[2 * windows];
        sharedNanos = new long[2 * windows];
        // Several subtrees for each thread keep all threads busy until the end.
        subtrees = team.size() == 1 ? 1 : Integer.highestOneBit(Math.min(windows, 8 * team.size()));
        subtreeUp = (task, thread) -> up(subtrees + task, thread);
        subtreeDown = (task, thread) -> down(subtrees + task, thread);
        oneLevel = (task, thread) -> timed(level + task, thread);
    }

    /** Visits every node after its children. The action gets the node's number as its task. */
    void up(ThreadTeam.SplitWork action) {
        visit = action;
        team.run(subtrees, subtreeUp);
        for (level = subtrees / 2; level > 0; level /= 2) {
            team.run(level, oneLevel);
        }
    }

    /** Visits every node before its children. */
    void down(ThreadTeam.SplitWork action) {
        visit = action;
        for (level = 1; level < subtrees; level *= 2) {
            team.run(level, oneLevel);
        }
        team.run(subtrees, subtreeDown);
    }

    /** How many remainders {@link #remainder} hands out. */
    int remainders() {
        return subtrees * depth();
    }

    /** Which remainder a node leaves its result in: that of its first window. Each subtree uses them as a stack. */
    int remainder(int node) {
        int subtree = node;
        int rightTurns = 0;
        for (; subtree >= 2 * subtrees; subtree /= 2) {
            rightTurns += subtree % 2;
        }
        while (subtree < subtrees) {
            subtree *= 2;
        }
        return (subtree - subtrees) * depth() + rightTurns;
    }

    /** The window at a leaf. The leaves of the deepest level come first in time. */
    int window(int leaf) {
        return Math.floorMod(leaf - Integer.highestOneBit(2 * windows - 1), windows);
    }

    /**
     * Estimates the seconds on this many threads from the visits of a single one. Each level of the tree waits for the
     * one before, and takes as long as its slowest node, or as its work spread evenly.
     */
    double secondsOn(int threads) {
        double total = 0;
        for (int first = 1; first < 2 * windows; first *= 2) {
            double work = 0;
            double slowest = 0;
            for (int node = first; node < 2 * Math.min(first, windows); node++) {
                work += (double) nanos[node];
                slowest = Math.max(
                        slowest, (double) (nanos[node] - sharedNanos[node]) + (double) sharedNanos[node] / threads);
            }
            total += Math.max(slowest, work / threads);
        }
        return total / 1e9;
    }

    void forgetTimes() {
        Arrays.fill(nanos, 0);
        Arrays.fill(sharedNanos, 0);
    }

    private void timed(int node, ThreadTeam.Member thread) {
        nanos[node] -= System.nanoTime();
        sharedNanos[node] -= thread.sharedNanos();
        visit.run(node, thread);
        nanos[node] += System.nanoTime();
        sharedNanos[node] += thread.sharedNanos();
    }

    private int depth() {
        return Integer.SIZE - Integer.numberOfLeadingZeros((2 * windows - 1) / subtrees);
    }

    private void up(int node, ThreadTeam.Member thread) {
        if (node < windows) {
            up(2 * node, thread);
            up(2 * node + 1, thread);
        }
        timed(node, thread);
    }

    private void down(int node, ThreadTeam.Member thread) {
        timed(node, thread);
        if (node < windows) {
            // Last windows first: they are the ones that the way up left in cache.
            down(2 * node + 1, thread);
            down(2 * node, thread);
        }
    }
}
