package org.bevsweep.report.chart;

import com.google.common.collect.ObjectArrays;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;

/** Lays a chart out and draws it. At a width of 180 mm, its text is 8.5 pt. */
final class Svg {
    static final int FONT = 12;
    static final String INK = "#222";

    private static final int WIDTH = 720;
    private static final int TICK_FONT = 11;
    private static final int RIGHT = 15;
    private static final int TITLE = 24;
    private static final int BELOW = 22;

    private final Chart chart;
    private final boolean zoomable;
    private final Markup svg = new Markup();
    private final DoubleSummaryStatistics xs;

    Svg(Chart chart, boolean zoomable) {
        this.chart = chart;
        this.zoomable = zoomable;
        xs = marks(chart.panels()).flatMapToDouble(Mark::xs).summaryStatistics();
    }

    String draw(String description, String note) {
        List<Panel> panels = chart.panels();
        List<Scale> ys = panels.stream().map(this::vertical).toList();
        int columns = chart.columns();
        double[] margins = IntStream.range(0, columns)
                .mapToDouble(column -> margin(ys, column))
                .toArray();
        double width = (WIDTH - Arrays.stream(margins).sum()) / columns - RIGHT;
        Scale x = horizontal(width);
        List<Legend.Entry> entries =
                marks(panels).flatMap(mark -> mark.legend().stream()).toList();
        double top = Legend.draw(svg, entries, margins[0], WIDTH - RIGHT);
        double above = panels.size() > 1 || !panels.get(0).title().isEmpty() ? TITLE : 8;
        double left = 0;
        double bottom = 0;
        for (int i = 0; i < panels.size(); i++) {
            left = (i % columns == 0 ? 0 : left + width + RIGHT) + margins[i % columns];
            double y = top + above + Math.floorDiv(i, columns) * (above + chart.panelHeight() + BELOW + 4);
            Frame frame = new Frame(left, y, width, chart.panelHeight(), x, ys.get(i));
            draw(i, frame);
            bottom = frame.bottom() + BELOW + 18;
        }
        for (String line : wrapped(note)) {
            bottom += 13;
            svg.element("text", line, "x", 4, "y", bottom, "font-size", 10, "fill", "#666");
        }
        return enclosed(description, (int) bottom + 7);
    }

    private String enclosed(String description, int height) {
        String box = "0 0 " + WIDTH + " " + height;
        return new Markup()
                .open("svg", "xmlns", "http://www.w3.org/2000/svg", "viewBox", box, "width", WIDTH, "height", height)
                .element("desc", description)
                .empty("rect", "width", WIDTH, "height", height, "fill", "#fff")
                .open("g", "font-family", "Helvetica, Arial, sans-serif", "font-size", FONT, "fill", INK)
                .trusted(svg.toString())
                .close()
                .close()
                .toString();
    }

    private Scale horizontal(double width) {
        int ticks = Math.max(7, (int) width / 40);
        while (ticks > 3 && Scale.of(chart.x(), xs, ticks).isCrowded(width, TICK_FONT)) {
            ticks--;
        }
        return Scale.of(chart.x(), xs, ticks);
    }

    /** A chart that zooms keeps one range for all hours. */
    private Scale vertical(Panel panel) {
        Scale x = Scale.of(chart.x(), xs, 1);
        double from = zoomable ? xs.getMin() : x.low();
        double to = zoomable ? xs.getMax() : x.high();
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        marks(chart.sharedY() ? chart.panels() : List.of(panel))
                .forEach(mark -> mark.ys(from, to).forEach(values));
        return Scale.of(panel.y(), values, Math.max(7, chart.panelHeight() / 30));
    }

    /** The room to the left of a column's panels. */
    private double margin(List<Scale> ys, int column) {
        return 28
                + IntStream.iterate(column, i -> i < ys.size(), i -> i + chart.columns())
                        .mapToDouble(i -> labelWidth(ys.get(i)))
                        .max()
                        .orElse(0);
    }

    private void draw(int index, Frame frame) {
        Panel panel = chart.panels().get(index);
        svg.open("g", "class", "panel", "data-name", panel.title());
        String title = Text.shortened(panel.title(), (int) (frame.width() / 5));
        double fitting = Math.min(FONT, (frame.width() + RIGHT) / Text.width("A  " + title, 1));
        svg.open("text", "x", frame.left(), "y", frame.top() - 8, "font-size", fitting);
        if (chart.panels().size() > 1 && chart.panels().size() <= 26) {
            svg.element("tspan", Character.toString('A' + index) + "\u2002", "font-weight", "bold");
        }
        svg.text(title).close();
        drawAxes(panel, frame);
        if (index + chart.columns() >= chart.panels().size()) {
            double middle = frame.left() + frame.width() / 2;
            svg.element("text", chart.x().label(), "x", middle, "y", frame.bottom() + 33, "text-anchor", "middle");
        }
        if (zoomable) {
            drawZoomable(panel, frame);
        } else {
            panel.marks().forEach(mark -> mark.draw(svg, frame));
        }
        svg.close();
    }

    private void drawAxes(Panel panel, Frame frame) {
        boolean categories = panel.y() instanceof Axis.Categories;
        svg.open("g", "class", "y-ticks", "font-size", TICK_FONT, "text-anchor", "end");
        for (Scale.Tick tick : frame.y().ticks()) {
            double y = frame.py(tick.value());
            if (!categories) {
                String colour = tick.value() == 0 ? "#888" : "#e6e6e6";
                svg.empty("line", "x1", frame.left() - 3, "x2", frame.right(), "y1", y, "y2", y, "stroke", colour);
            }
            svg.element("text", tick.label(), "x", frame.left() - 6, "y", y + 3.8);
        }
        svg.close().open("g", "class", "x-ticks", "font-size", TICK_FONT, "text-anchor", "middle");
        for (Scale.Tick tick : frame.x().ticks()) {
            double at = frame.px(tick.value());
            svg.empty("line", "x1", at, "x2", at, "y1", frame.bottom(), "y2", frame.bottom() + 4, "stroke", INK);
            svg.element("text", tick.label(), "x", at, "y", frame.bottom() + 16);
        }
        String corner = Numbers.coordinate(frame.left()) + " " + Numbers.coordinate(frame.top()) + "v"
                + Numbers.coordinate(frame.height()) + "h" + Numbers.coordinate(frame.width());
        svg.close().empty("path", "d", "M" + corner, "fill", "none", "stroke", INK, "stroke-width", 0.8);
        String place = "translate(" + Numbers.coordinate(frame.left() - labelWidth(frame.y()) - 13) + " "
                + Numbers.coordinate(frame.top() + frame.height() / 2) + ") rotate(-90)";
        svg.element("text", panel.y().label(), "transform", place, "text-anchor", "middle");
    }

    private void drawZoomable(Panel panel, Frame frame) {
        Scale x = frame.x();
        Scale y = frame.y();
        String box = x.low() + " " + -Traces.PARTS * y.high() + " " + (x.high() - x.low()) + " "
                + Traces.PARTS * (y.high() - y.low());
        svg.open("g", "class", "zoom", "data-last", (int) xs.getMax(), "data-parts", Traces.PARTS);
        Object[] area = {"x", frame.left(), "y", frame.top(), "width", frame.width(), "height", frame.height()};
        Object[] view = {"viewBox", box, "preserveAspectRatio", "none"};
        svg.open("svg", ObjectArrays.concat(area, view, Object.class));
        panel.marks().forEach(mark -> ((Traces) mark).drawZoomable(svg));
        svg.close().empty("rect", area).close();
    }

    private static List<String> wrapped(String note) {
        return note.lines()
                .flatMap(line -> WordUtils.wrap(line, 145, "\n", true).lines())
                .toList();
    }

    private static double labelWidth(Scale scale) {
        return scale.ticks().stream()
                .mapToDouble(tick -> Text.width(tick.label(), TICK_FONT))
                .max()
                .orElse(0);
    }

    private static Stream<Mark> marks(List<Panel> panels) {
        return panels.stream().flatMap(panel -> panel.marks().stream());
    }
}
