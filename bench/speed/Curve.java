package speed;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Words a second against some count. */
record Curve(String counted, boolean logarithmic, List<Point> points) {
  private static final int PANEL = 420;
  private static final int LEFT = 50;
  private static final int WIDTH = 330;
  private static final int BOTTOM = 230;
  private static final int HEIGHT = 190;

  record Point(int count, double speed) {}

  /** The curves side by side, on one scale. */
  static String svg(Curve... curves) {
    double fastest =
        Stream.of(curves)
            .flatMap(curve -> curve.points.stream())
            .mapToDouble(Point::speed)
            .max()
            .orElse(1);
    int millions = (int) Math.ceil(fastest / 1e6);
    StringBuilder svg = new StringBuilder();
    add(
        svg,
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='280' font-family='sans-serif' font-size='12' fill='#333'>",
        PANEL * curves.length);
    add(svg, "<rect width='100%%' height='100%%' fill='#fff'/>");
    for (int i = 0; i < curves.length; i++) {
      add(svg, "<g transform='translate(%d)'>", PANEL * i + LEFT);
      curves[i].draw(svg, millions);
      add(svg, "</g>");
    }
    return svg.append("</svg>\n").toString();
  }

  private void draw(StringBuilder svg, int millions) {
    add(svg, "<text y='22' font-weight='bold'>Millions of words a second</text>");
    add(svg, "<text x='%d' y='268' text-anchor='middle'>%s</text>", WIDTH / 2, counted);
    for (int tick = 0; tick <= millions; tick += 1 + millions / 8) {
      int y = BOTTOM - HEIGHT * tick / millions;
      add(svg, "<path d='M0 %dh%d' stroke='#ddd'/>", y, WIDTH);
      add(svg, "<text x='-10' y='%d' text-anchor='end'>%d</text>", y + 4, tick);
    }
    double last = Math.max(position(points.get(points.size() - 1)), 1e-9);
    StringJoiner line = new StringJoiner(" ");
    for (Point point : points) {
      long x = Math.round(WIDTH * position(point) / last);
      long y = Math.round(BOTTOM - HEIGHT * point.speed / 1e6 / millions);
      line.add(x + "," + y);
      add(svg, "<circle cx='%d' cy='%d' r='3.5' fill='#1f5fa8'/>", x, y);
      add(svg, "<text x='%d' y='248' text-anchor='middle'>%,d</text>", x, point.count);
    }
    add(svg, "<polyline points='%s' fill='none' stroke='#1f5fa8' stroke-width='2'/>", line);
  }

  private double position(Point point) {
    return logarithmic ? Math.log10(point.count) : point.count;
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void add(StringBuilder svg, String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
