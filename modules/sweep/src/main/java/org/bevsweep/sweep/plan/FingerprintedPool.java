package org.bevsweep.sweep.plan;

import java.util.List;
import java.util.Optional;
import org.bevsweep.api.internal.PoolSampler;
import org.bevsweep.api.internal.SampleChoice;
import org.bevsweep.inputs.Source;

/**
 * A pool cut to the horizon, and its samples.
 *
 * @param sampler it sees all the pool's hours, so that a sample is the same at every horizon; empty if there are no cars
 */
record FingerprintedPool(FingerprintedCars all, Optional<PoolSampler> sampler) {
    /** The pool of a sweep that has only references. */
    static final FingerprintedPool NONE =
            new FingerprintedPool(new FingerprintedCars(List.of(), new Source("none", false)), Optional.empty());

    FingerprintedCars sample(long seed, SampleChoice sample, int countries) {
        return new FingerprintedCars(
                sampler.stream()
                        .flatMap(pool -> pool.places(seed, sample, countries).stream())
                        .map(all.cars()::get)
                        .toList(),
                all.source());
    }
}
