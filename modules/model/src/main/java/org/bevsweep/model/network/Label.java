package org.bevsweep.model.network;

/**
 * What a component belongs to. Results add up the components of one technology and name in one country.
 *
 * @param member tells apart like components of one technology, such as the batteries of a fleet; empty if there is one
 * @param component the name that it has in a PyPSA network; empty for the model's own components
 */
public record Label(String technology, Role role, String member, String component) {
    public Label {
        Require.name("A technology", technology);
    }

    public Label(String technology, Role role) {
        this(technology, role, "");
    }

    public Label(String technology, Role role, String member) {
        this(technology, role, member, "");
    }

    public boolean isImported() {
        return !component.isEmpty();
    }
}
