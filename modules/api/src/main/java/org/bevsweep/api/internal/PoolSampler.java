package org.bevsweep.api.internal;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bevsweep.inputs.Pool;
import org.bevsweep.inputs.Problems;
import org.bevsweep.mobility.internal.selection.RepresentativeChoice;

/** Takes samples from one pool by either method. It remembers its choices, and is for one thread. */
public final class PoolSampler {
    private final Pool pool;
    private final List<Integer> places;
    private final Supplier<RepresentativeChoice> choice;

    public PoolSampler(Pool pool) {
        this.pool = pool;
        places = IntStream.range(0, pool.profiles().size()).boxed().toList();
        choice = Suppliers.memoize(() -> new RepresentativeChoice(pool));
    }

    /** Whether the pool is large enough for samples of this size. If not, that is reported. */
    public boolean offers(SamplingMethod method, int size, Object place, Problems problems) {
        return CarChoice.fits(size, places.size(), pool.source(), place, problems)
                && (method == SamplingMethod.RANDOM || choice.get().offers(size, place, problems));
    }

    /** What those who take samples by this method should know of the pool. */
    public Optional<String> warning(SamplingMethod method) {
        return method == SamplingMethod.RANDOM ? Optional.empty() : choice.get().warning();
    }

    /**
     * The places in the pool of a sample's profiles: country after country, and each country's in the pool's order. Each
     * country has a representative choice of its own.
     */
    public List<Integer> places(long seed, SampleChoice sample, int countries) {
        if (sample.method() == SamplingMethod.RANDOM) {
            return Sampling.from(places, seed, sample.profiles(), sample.number(), countries);
        }
        return choice.get().placesByCountry(seed, sample.profiles(), sample.number(), countries).stream()
                .flatMap(List::stream)
                .toList();
    }
}
