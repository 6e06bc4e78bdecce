package dev.seedstream.testing;

import dev.seedstream.core.data.Pictures;
import dev.seedstream.core.statistic.Result;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A report's four pictures, as inline SVG. Each is drawn in a unit square, with y upwards. */
final class Charts {
    private static final int LEFT = 44;
    private static final int TOP = 10;
    private static final int SIZE = 240;

    private Charts() {}

    static Markup all(Pictures pictures) {
        return Markup.join(Stream.of(histogram(pictures), cdf(pictures), pairs(pictures), correlogram(pictures)));
    }

    private static Markup histogram(Pictures pictures) {
        List<Integer> counts = pictures.histogram();
        double expected = (double) pictures.count() / counts.size();
        double top = Math.ceil(Math.max(1.25 * expected, Collections.max(counts)));
        Markup bars = Markup.join(IntStream.range(0, counts.size())
                .mapToObj(i -> bar((double) i / counts.size(), 1.0 / counts.size(), 0, counts.get(i) / top)));
        return figure(
                "Histogram",
                "The bars should scatter around the dashed line.",
                Markup.of("{}{}", bars, guide(0, expected / top, 1, expected / top)),
                "0",
                "1",
                "0",
                Result.number(top));
    }

    private static Markup cdf(Pictures pictures) {
        List<Double> shares = pictures.cdf();
        String points = IntStream.range(0, shares.size())
                .mapToObj(i -> x(i / (shares.size() - 1.0)) + "," + y(shares.get(i)))
                .collect(Collectors.joining(" "));
        return figure(
                "Distribution function",
                "The sample's curve should follow the dashed, expected one.",
                Markup.of("<polyline class=\"curve\" points=\"{}\"/>{}", points, guide(0, 0, 1, 1)),
                "0",
                "1",
                "0",
                "1");
    }

    private static Markup pairs(Pictures pictures) {
        List<Double> u = pictures.pairs();
        String dots = IntStream.range(0, u.size() / 2)
                .mapToObj(i -> "M" + x(u.get(2 * i)) + " " + y(u.get(2 * i + 1)) + "h0")
                .collect(Collectors.joining());
        return figure(
                "Successive pairs",
                "The first " + u.size() / 2 + " pairs should fill the square without lines or gaps.",
                Markup.of("<path class=\"dots\" d=\"{}\"/>", dots),
                "0",
                "1",
                "0",
                "1");
    }

    private static Markup correlogram(Pictures pictures) {
        List<Double> r = pictures.correlations();
        double band = 1.96 / Math.sqrt(pictures.count());
        double reach =
                Math.max(2 * band, r.stream().mapToDouble(Math::abs).max().orElse(0));
        Markup bars = Markup.join(IntStream.range(0, r.size())
                .mapToObj(i -> bar((double) i / r.size(), 1.0 / r.size(), 0.5, 0.5 + r.get(i) / (2 * reach))));
        double edge = band / (2 * reach);
        String label = new BigDecimal(reach, new MathContext(2)).toPlainString();
        return figure(
                "Correlogram",
                "By lag. About 19 bars in 20 should stay between the dashed lines.",
                Markup.of("{}{}{}", bars, guide(0, 0.5 + edge, 1, 0.5 + edge), guide(0, 0.5 - edge, 1, 0.5 - edge)),
                "1",
                Integer.toString(r.size()),
                "-" + label,
                label);
    }

    private static Markup bar(double left, double width, double from, double to) {
        return Markup.of(
                "<path class=\"bar\" d=\"M{} {}H{}V{}H{}z\"/>",
                x(left + 0.08 * width),
                y(from),
                x(left + 0.92 * width),
                y(to),
                x(left + 0.08 * width));
    }

    private static Markup guide(double x0, double y0, double x1, double y1) {
        return Markup.of("<path class=\"guide\" d=\"M{} {}L{} {}\"/>", x(x0), y(y0), x(x1), y(y1));
    }

    private static Markup figure(
            String title, String caption, Markup drawing, String xMin, String xMax, String yMin, String yMax) {
        return Markup.of("""
                <figure><svg viewBox="0 0 294 272" role="img" aria-label="{}"><rect class="frame" x="44" y="10" width="240" height="240"/>{}\
                <text x="44" y="266">{}</text><text x="284" y="266" text-anchor="end">{}</text>\
                <text x="39" y="250" text-anchor="end">{}</text><text x="39" y="19" text-anchor="end">{}</text></svg>\
                <figcaption><b>{}.</b> {}</figcaption></figure>
                """, title, drawing, xMin, xMax, yMin, yMax, title, caption);
    }

    private static String x(double unit) {
        return Double.toString(Math.rint(10 * (LEFT + SIZE * unit)) / 10);
    }

    private static String y(double unit) {
        return Double.toString(Math.rint(10 * (TOP + SIZE * (1 - unit))) / 10);
    }
}
