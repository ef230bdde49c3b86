package org.bevsweep.inputs.network;

import com.google.common.collect.Streams;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Gives a line or transformer of a named type its impedance. The figures of the standard types are those of PyPSA 1.1,
 * which has them from pandapower, SimBench, Oeding and Oswald, and JAO.
 */
public final class StandardTypes {
    private static final List<PypsaComponent> STANDARD = List.of(
            line("122-AL1/20-ST1A 10.0", 0.2376, 0.323),
            line("122-AL1/20-ST1A 110.0", 0.2376, 0.43),
            line("122-AL1/20-ST1A 20.0", 0.2376, 0.344),
            line("149-AL1/24-ST1A 10.0", 0.194, 0.315),
            line("149-AL1/24-ST1A 110.0", 0.194, 0.41),
            line("149-AL1/24-ST1A 20.0", 0.194, 0.337),
            line("15-AL1/3-ST1A 0.4", 1.8769, 0.35),
            line("184-AL1/30-ST1A 110.0", 0.1571, 0.4),
            line("184-AL1/30-ST1A 20.0", 0.1571, 0.33),
            line("24-AL1/4-ST1A 0.4", 1.2012, 0.335),
            line("243-AL1/39-ST1A 110.0", 0.1188, 0.39),
            line("243-AL1/39-ST1A 20.0", 0.1188, 0.32),
            line("305-AL1/39-ST1A 110.0", 0.0949, 0.38),
            line("34-AL1/6-ST1A 10.0", 0.8342, 0.36),
            line("34-AL1/6-ST1A 20.0", 0.8342, 0.382),
            line("48-AL1/8-ST1A 0.4", 0.5939, 0.3),
            line("48-AL1/8-ST1A 10.0", 0.5939, 0.35),
            line("48-AL1/8-ST1A 110.0", 0.5939, 0.46),
            line("48-AL1/8-ST1A 20.0", 0.5939, 0.372),
            line("490-AL1/64-ST1A 110.0", 0.059, 0.37),
            line("490-AL1/64-ST1A 220.0", 0.059, 0.285),
            line("490-AL1/64-ST1A 380.0", 0.059, 0.253),
            line("679-AL1/86-ST1A 110.0", 0.042, 0.36),
            line("679-AL1/86-ST1A 220.0", 0.042, 0.275),
            line("679-AL1/86-ST1A 380.0", 0.042, 0.25),
            line("70-AL1/11-ST1A 10.0", 0.4132, 0.339),
            line("70-AL1/11-ST1A 110.0", 0.4132, 0.45),
            line("70-AL1/11-ST1A 20.0", 0.4132, 0.36),
            line("94-AL1/15-ST1A 0.4", 0.306, 0.29),
            line("94-AL1/15-ST1A 10.0", 0.306, 0.33),
            line("94-AL1/15-ST1A 110.0", 0.306, 0.44),
            line("94-AL1/15-ST1A 20.0", 0.306, 0.35),
            line("Al/St 240/40 2-bundle 220.0", 0.06, 0.301),
            line("Al/St 240/40 3-bundle 300.0", 0.04, 0.265),
            line("Al/St 240/40 4-bundle 380.0", 0.03, 0.246),
            line("Al/St 490/64 4-bundle 380.0", 0.015, 0.16),
            line("Al/St 560/50 4-bundle 750.0", 0.013, 0.276),
            line("HTLS 4-bundle 380.0", 0.02, 0.26),
            line("HVDC Oil filled 1400", 0.00264, 0.000001),
            line("HVDC XLPE 1000", 0.0022, 0.000001),
            line("N2XS(FL)2Y 1x120 RM/35 64/110 kV", 0.153, 0.166),
            line("N2XS(FL)2Y 1x185 RM/35 64/110 kV", 0.099, 0.156),
            line("N2XS(FL)2Y 1x240 RM/35 64/110 kV", 0.075, 0.149),
            line("N2XS(FL)2Y 1x300 RM/35 64/110 kV", 0.06, 0.144),
            line("NA2XS2Y 1x120 RM/25 12/20 kV", 0.253, 0.119),
            line("NA2XS2Y 1x120 RM/25 6/10 kV", 0.253, 0.113),
            line("NA2XS2Y 1x150 RM/25 12/20 kV", 0.206, 0.116),
            line("NA2XS2Y 1x150 RM/25 6/10 kV", 0.206, 0.11),
            line("NA2XS2Y 1x185 RM/25 12/20 kV", 0.161, 0.117),
            line("NA2XS2Y 1x185 RM/25 6/10 kV", 0.161, 0.11),
            line("NA2XS2Y 1x240 RM/25 12/20 kV", 0.122, 0.112),
            line("NA2XS2Y 1x240 RM/25 6/10 kV", 0.122, 0.105),
            line("NA2XS2Y 1x70 RM/25 12/20 kV", 0.443, 0.132),
            line("NA2XS2Y 1x70 RM/25 6/10 kV", 0.443, 0.123),
            line("NA2XS2Y 1x95 RM/25 12/20 kV", 0.313, 0.132),
            line("NA2XS2Y 1x95 RM/25 6/10 kV", 0.313, 0.123),
            line("NAYY 4x120 SE", 0.225, 0.08),
            line("NAYY 4x150 SE", 0.208, 0.08),
            line("NAYY 4x50 SE", 0.642, 0.083),
            transformer("0.25 MVA 10/0.4 kV", 0.25, 4, 1.2, 150, 2.5),
            transformer("0.25 MVA 20/0.4 kV", 0.25, 6, 1.44, 150, 2.5),
            transformer("0.4 MVA 10/0.4 kV", 0.4, 4, 1.325, 150, 2.5),
            transformer("0.4 MVA 20/0.4 kV", 0.4, 6, 1.425, 150, 2.5),
            transformer("0.63 MVA 10/0.4 kV", 0.63, 4, 1.0794, 150, 2.5),
            transformer("0.63 MVA 20/0.4 kV", 0.63, 6, 1.206, 150, 2.5),
            transformer("100 MVA 220/110 kV", 100, 12, 0.26, 0, 1.5),
            transformer("160 MVA 380/110 kV", 160, 12.2, 0.25, 0, 1.5),
            transformer("25 MVA 110/10 kV", 25, 10.04, 0.276, 150, 1.5),
            transformer("25 MVA 110/20 kV", 25, 11.2, 0.282, 150, 1.5),
            transformer("40 MVA 110/10 kV", 40, 10.04, 0.295, 150, 1.5),
            transformer("40 MVA 110/20 kV", 40, 11.2, 0.302, 150, 1.5),
            transformer("63 MVA 110/10 kV", 63, 10.04, 0.31, 150, 1.5),
            transformer("63 MVA 110/20 kV", 63, 11.2, 0.322, 150, 1.5));

    private final Map<List<String>, PypsaComponent> types = new HashMap<>();

    /** The standard types, and those that the network defines. */
    public StandardTypes(PypsaNetwork network) {
        Streams.concat(
                        STANDARD.stream(),
                        network.all(KnownAttributes.LINE_TYPES),
                        network.all(KnownAttributes.TRANSFORMER_TYPES))
                .forEach(type -> types.put(List.of(type.list(), type.name()), type));
    }

    /** The branch with the attributes that its type sets. Empty if it names a type that is not known. */
    public Optional<PypsaComponent> applied(PypsaComponent branch) {
        if (branch.text("type").isEmpty()) {
            return Optional.of(branch);
        }
        boolean isLine = branch.list().equals(KnownAttributes.LINES);
        return Optional.ofNullable(types.get(List.of(
                        isLine ? KnownAttributes.LINE_TYPES : KnownAttributes.TRANSFORMER_TYPES, branch.text("type"))))
                .map(type -> isLine ? lineOf(type, branch) : transformerOf(type, branch));
    }

    private static PypsaComponent lineOf(PypsaComponent type, PypsaComponent line) {
        double kilometres = line.number("length") / line.number("num_parallel");
        return line.with("r", type.number("r_per_length") * kilometres)
                .with("x", type.number("x_per_length") * kilometres);
    }

    private static PypsaComponent transformerOf(PypsaComponent type, PypsaComponent transformer) {
        double impedance = type.number("vsc") / 100;
        double resistance = type.number("vscr") / 100;
        double parallel = transformer.number("num_parallel");
        return transformer
                .with("r", resistance / parallel)
                .with("x", Math.sqrt(impedance * impedance - resistance * resistance) / parallel)
                .with("s_nom", type.number("s_nom"))
                .with("phase_shift", type.number("phase_shift"))
                .with(
                        "tap_ratio",
                        1
                                + (transformer.number("tap_position") - type.number("tap_neutral"))
                                        * type.number("tap_step")
                                        / 100);
    }

    /** In ohms for each kilometre. */
    private static PypsaComponent line(String name, double resistance, double reactance) {
        return new PypsaComponent(KnownAttributes.LINE_TYPES, name)
                .with("r_per_length", resistance)
                .with("x_per_length", reactance);
    }

    /** The short-circuit voltage, its real part and a tap's step are in per cent. */
    private static PypsaComponent transformer(
            String name, double mva, double shortCircuit, double realPart, double degrees, double tapStep) {
        return new PypsaComponent(KnownAttributes.TRANSFORMER_TYPES, name)
                .with("s_nom", mva)
                .with("vsc", shortCircuit)
                .with("vscr", realPart)
                .with("phase_shift", degrees)
                .with("tap_step", tapStep);
    }
}
