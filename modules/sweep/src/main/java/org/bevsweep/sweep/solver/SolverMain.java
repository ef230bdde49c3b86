package org.bevsweep.sweep.solver;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.OutputStream;
import org.bevsweep.store.AtomicFile;

/** The process that solves one LP. It has no Spark in it, and its standard output is the attempt's log. */
public final class SolverMain {
    /** The exit code that {@code -XX:+ExitOnOutOfMemoryError} gives. */
    static final int HEAP_FULL = 3;

    /** It could not write to the results folder, which is no fault of the scenario. */
    static final int CANNOT_WRITE = 4;

    private static final int ORPHANED = 5;

    private SolverMain() {}

    public static void main(String[] args) throws IOException, ClassNotFoundException {
        Request request = (Request) new ObjectInputStream(System.in).readObject();
        Thread watch = new Thread(SolverMain::dieWithParent, "parent watch");
        watch.setDaemon(true);
        watch.start();
        try {
            new Solving(request).run();
        } catch (AtomicFile.Failure e) {
            System.out.println(e.getMessage());
            Runtime.getRuntime().halt(CANNOT_WRITE);
        }
        // Not exit, which would wait for the watch to come back from its read.
        System.out.flush();
        Runtime.getRuntime().halt(0);
    }

    /** The parent keeps our standard input open for as long as it lives. */
    private static void dieWithParent() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException expected) {
            // A broken pipe means the same as its end.
        }
        Runtime.getRuntime().halt(ORPHANED);
    }
}
