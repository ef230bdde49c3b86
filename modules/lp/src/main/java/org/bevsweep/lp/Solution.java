package org.bevsweep.lp;

/** What an engine returns. The vectors are empty unless the engine has a point to offer. */
public final class Solution {
    private final Status status;
    private final String message;
    private final int iterations;
    private final double[] primal;
    private final double[] dual;

    public Solution(Status status, String message, int iterations, double[] primal, double[] dual) {
        this.status = status;
        this.message = message;
        this.iterations = iterations;
        this.primal = primal;
        this.dual = dual;
    }

    /** An end without a point. */
    public static Solution failed(Status status, String message, int iterations) {
        return new Solution(status, message, iterations, new double[0], new double[0]);
    }

    public Status status() {
        return status;
    }

    public String message() {
        return message;
    }

    public int iterations() {
        return iterations;
    }

    /** A value for each column. */
    public double[] primal() {
        return primal;
    }

    /** A multiplier for each row: what the objective gains when the row's bound rises by one. */
    public double[] dual() {
        return dual;
    }
}
