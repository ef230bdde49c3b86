package org.bevsweep.model.network;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** All that makes one LP. Its buses are those that its components name. */
public record Network(Horizon horizon, List<Component> components, List<YearlyLimit> limits, List<Rule> rules) {
    public Network {
        rules = List.copyOf(rules);
        components = List.copyOf(components);
        limits = List.copyOf(limits);
        Set<Component> known = Sets.newIdentityHashSet();
        known.addAll(components);
        checkArgument(known.size() == components.size(), "A component is in the network twice");
        for (YearlyLimit limit : limits) {
            checkArgument(
                    limit.contributions().stream().allMatch(each -> known.contains(each.component())),
                    "The limit %s counts a component that is not in the network",
                    limit.kind());
        }
    }

    public Network(Horizon horizon, List<Component> components, List<YearlyLimit> limits) {
        this(horizon, components, limits, List.of());
    }

    /** The components of one type. */
    public <T extends Component> Stream<T> all(Class<T> type) {
        return components.stream().filter(type::isInstance).map(type::cast);
    }
}
