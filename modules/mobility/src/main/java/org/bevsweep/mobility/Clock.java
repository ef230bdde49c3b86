package org.bevsweep.mobility;

import org.bevsweep.inputs.synthetic.Season;

/** The generator's time steps: quarter hours, counted from the year's first midnight. */
final class Clock {
    static final int STEPS_PER_HOUR = 4;
    static final int STEPS_PER_DAY = 24 * STEPS_PER_HOUR;
    static final int STEPS = Season.HOURS * STEPS_PER_HOUR;

    /** A day of travel runs from 03:00 to 03:00, so that the way home after midnight belongs to the evening before. */
    static final int FIRST_HOUR = 3;

    private Clock() {}
}
