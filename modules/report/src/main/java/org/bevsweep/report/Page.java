package org.bevsweep.report;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.ObjectArrays;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPOutputStream;
import org.bevsweep.report.chart.Markup;

/** index.html. Its figures are packed, and the script unpacks only those that the selector shows. */
final class Page {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String POLICY =
            "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

    private final Markup html = new Markup();
    private final Findings findings;

    Page(Findings findings) {
        this.findings = findings;
    }

    /** Adds to an element's attributes those by which the selector shows and hides it. */
    static Object[] shownFor(Scope scope, Object... attributes) {
        Object[] choice = {"data-scope", json(choice(scope)), "hidden", !scope.equals(Scope.EVERYTHING)};
        return ObjectArrays.concat(attributes, choice, Object.class);
    }

    static String json(Object value) {
        return JSON.valueToTree(value).toString();
    }

    String html(String name, List<Answer> answers, List<Figure> figures, List<Listing> fleets, List<Listing> health) {
        html.trusted("<!DOCTYPE html>\n").open("html", "lang", "en").open("head");
        html.empty("meta", "charset", "utf-8");
        html.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
        html.empty("meta", "http-equiv", "Content-Security-Policy", "content", POLICY);
        html.empty("link", "rel", "icon", "href", "data:,");
        html.element("title", name + " · bevsweep report");
        html.open("style").trusted(Resource.text("page.css")).close().close().open("body");
        writeSelector(answers);
        html.open("main").element("h1", "Report on " + name);
        html.open("p", "class", "small").text(Status.solved(findings.of(Query.PROGRESS)) + ". ");
        html.element("a", "Health and provenance", "href", "#health").close();
        html.element("noscript", "This page needs JavaScript. The same figures are in the folder figures beside it.");
        html.open("ul", "id", "warnings");
        Status.warnings(findings).forEach(warning -> html.element("li", warning));
        html.close();
        new AnswerSection(html, findings.settings()).write(answers);
        for (Topic topic : Topic.values()) {
            html.open("section", "id", id(topic)).element("h2", topic.heading());
            html.element("p", "There is nothing to show here for this choice. " + topic.needs(), "class", "nothing");
            figures.stream().filter(figure -> figure.caption().topic() == topic).forEach(this::write);
            if (topic == Topic.FLEETS) {
                fleets.forEach(table -> table.write(html));
            }
            html.close();
        }
        html.open("section", "id", "health").element("h2", "Health and provenance");
        health.forEach(table -> table.write(html));
        html.close().close().element("div", "", "id", "tooltip", "role", "tooltip", "hidden", true);
        List.of("answer.js", "figures.js", "selector.js")
                .forEach(script ->
                        html.open("script").trusted(Resource.text(script)).close());
        return html.close().close() + "\n";
    }

    /** The page opens on the choice with the most solved scenarios. */
    private void writeSelector(List<Answer> answers) {
        List<String> settings = Status.settings(findings);
        Facts planned = findings.of(Query.PROGRESS).where(fact -> fact.number("fleet") > 0);
        List<List<String>> choices = Scope.split(planned).stream()
                .sorted(Comparator.comparingLong((Facts view) -> -view.sum("solved"))
                        .thenComparingInt(view -> settings.indexOf(view.first().text("setting"))))
                .map(view -> choice(Scope.of(view.first())))
                .toList();
        html.open("header", "data-choices", json(choices)).open("div");
        writeSelect("Variant", findings.of(Query.INPUTS).distinct("variant"), name -> name);
        writeSelect("Setting", settings, name -> name);
        List<String> fleets = answers.stream()
                .map(answer -> answer.scope().fleet())
                .distinct()
                .sorted()
                .map(String::valueOf)
                .toList();
        writeSelect("Fleet", fleets, cars -> Names.fleet(Long.parseLong(cars)));
        html.close().open("nav").element("a", "Answer", "href", "#answer");
        for (Topic topic : Topic.values()) {
            html.element("a", topic.heading(), "href", "#" + id(topic));
        }
        html.element("a", "Health", "href", "#health").close().close();
    }

    private void writeSelect(String name, List<String> values, UnaryOperator<String> label) {
        html.open("label", "hidden", values.equals(List.of(Scope.ONLY_VARIANT))).text(name + " ");
        html.open("select", "id", name.toLowerCase(Locale.ROOT));
        values.forEach(value -> html.element("option", label.apply(value), "value", value));
        html.close().close();
    }

    private void write(Figure figure) {
        Figure.Caption caption = figure.caption();
        String svg = figure.chart().liveSvg(caption.title(), Status.footnote(findings, figure));
        html.open("figure", shownFor(figure.scope(), "data-name", figure.path()));
        html.element("h3", caption.title());
        if (figure.chart().zooms()) {
            html.open("p", "class", "zooming small");
            html.element("button", "Earlier", "value", "earlier").element("button", "Later", "value", "later");
            html.element("button", "Zoom out", "value", "out").element("button", "All hours", "value", "all");
            html.text("Drag across a panel to zoom in.").close();
        }
        html.element("div", "", "role", "img", "aria-label", caption.title(), "data-packed", packed(svg));
        html.open("figcaption").text(caption.text() + " ");
        html.element("a", "SVG", "href", figure.path() + ".svg").text(" · ");
        html.element("a", "CSV", "href", figure.path() + ".csv").text(" · ");
        html.element("a", "SQL", "href", caption.query().file()).close().close();
    }

    private static List<String> choice(Scope scope) {
        return List.of(scope.variant(), scope.setting(), scope.fleet() == 0 ? "" : Long.toString(scope.fleet()));
    }

    private static String id(Topic topic) {
        return topic.name().toLowerCase(Locale.ROOT);
    }

    private static String packed(String svg) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(svg.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }
}
