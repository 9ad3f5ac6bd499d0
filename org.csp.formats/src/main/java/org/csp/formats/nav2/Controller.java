package org.csp.formats.nav2;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.RosNode;
import org.csp.formats.io.Tree;
import org.csp.formats.io.Words;

/** How fast a robot follows its plans: by its controller, then its velocity smoother, then its collision monitor. */
public final class Controller {
    /** The one that Nav2's behaviour trees ask for. */
    private static final String USUAL = "FollowPath";
    /** In metres a second, for the smoother and for every controller of Nav2's but DWB. */
    private static final BigDecimal DEFAULT_SPEED = new BigDecimal("0.5");

    private static final BigDecimal SLOWEST = new BigDecimal("0.001");
    private static final BigDecimal FASTEST = BigDecimal.valueOf(100);
    private static final List<String> DWB_SPEEDS = List.of("max_vel_x", "max_speed_xy");
    private static final List<String> TOP_SPEEDS =
            List.of("vx_max", "max_vel_x", "max_speed_xy", "desired_linear_vel", "max_linear_vel", "v_linear_max");
    private static final Pattern SLOWS = Pattern.compile(
            "[avw][xyz]_m(ax|in)|(acc|decel)_lim_\\w+|m(ax|in)_\\w*(vel|accel|decel)\\w*|\\w*angular_(vel|max)|slowdown_radius"
                    + "|use_\\w*velocity_scaling|approach_velocity_scaling_dist|scale_velocities");

    private final Nav2Robot robot;
    private final RosNode server;
    private final String name;
    /** The plugin that has the name. It may be a rotation shim. */
    private final RosNode outer;
    /** The one that drives. A shim's has its parameters beside the shim's up to Jazzy, and under it later. */
    private final RosNode driver;

    private final Optional<Tree> type;

    Controller(Nav2Robot robot) {
        this.robot = robot;
        server = robot.node(Nav2Robot.CONTROLLER);
        List<String> listed = server.names("controller_plugins");
        name = listed.isEmpty() || listed.contains(USUAL) ? USUAL : listed.get(0);
        outer = server.under(name);
        boolean shim = outer.isA("Shim");
        driver = shim && outer.text("primary_controller").isEmpty() ? outer.under("primary_controller") : outer;
        type = driver.find(shim && driver == outer ? "primary_controller" : "plugin");
    }

    /** The top speed ahead, in metres a second: the lowest of the controller's limits and the smoother's. */
    public Optional<Stated<BigDecimal>> speed(Warnings warnings) {
        List<Stated<BigDecimal>> limits = new ArrayList<>(ownLimits(warnings));
        RosNode smoother = robot.node(Nav2Robot.SMOOTHER);
        Optional<Tree> axes = smoother.find("max_velocity");
        if (axes.isPresent()) {
            speed(axes.get(), axes.get().items().stream().findFirst().orElse(axes.get()), warnings)
                    .ifPresent(limits::add);
        } else if (smoother.isNamed()) {
            limits.add(Stated.byDefault("the velocity smoother's max_velocity", DEFAULT_SPEED));
        }
        Optional<Stated<BigDecimal>> lowest = limits.stream().min(Comparator.comparing(Stated::value));
        if (axes.isEmpty()
                && lowest.filter(speed -> speed.value().compareTo(DEFAULT_SPEED) > 0)
                        .isPresent()) {
            warnings.add("the file has no velocity_smoother; if your launch file starts one, as Nav2's does,"
                    + " it holds the robot to 0.5 m per s, so correct 'speed'");
        }
        warnOfSlowing(smoother, warnings);
        return lowest;
    }

    /** Tells of a controller that cannot turn on the spot. */
    public void warnOfTurningRadius(Warnings warnings) {
        String model = driver.text("motion_model").orElse("");
        if (is("MPPI")
                && (model.equalsIgnoreCase("ackermann") || driver.under(model).isA("Ackermann"))) {
            Optional<Tree> radius =
                    driver.find(model + ".min_turning_r").or(() -> driver.find("AckermannConstraints.min_turning_r"));
            warnings.add(
                    radius.or(() -> driver.find("motion_model")).orElseThrow(),
                    Planners.carLike("the controller steers like a car, with a min_turning_r of "
                            + radius.map(Tree::text).map(Words::printable).orElse("0.2") + " m"));
        }
        Stream.of("min_turning_radius", "minimum_turning_radius")
                .flatMap(key -> driver.find(key).filter(Controller::isAboveZero).stream())
                .forEach(radius -> warnings.add(
                        radius,
                        Planners.carLike("the controller keeps to " + radius.name() + ", " + radius.text() + " m")));
        driver.ifOff("use_rotate_to_heading")
                .filter(flag -> is("PurePursuit") && !outer.isA("Shim"))
                .ifPresent(flag -> warnings.add(
                        flag, Planners.carLike("without use_rotate_to_heading, the controller only drives curves")));
    }

    private List<Stated<BigDecimal>> ownLimits(Warnings warnings) {
        List<String> keys = speedKeys();
        List<Stated<BigDecimal>> limits = new ArrayList<>();
        for (String key : keys) {
            // DWB takes a negative max_speed_xy for none.
            driver.find(key)
                    .filter(limit -> !(key.equals("max_speed_xy")
                            && String.valueOf(limit.text()).startsWith("-")))
                    .flatMap(limit -> speed(limit, limit, warnings))
                    .ifPresent(limits::add);
        }
        List<String> unstated =
                keys.stream().filter(key -> driver.find(key).isEmpty()).toList();
        if (keys.size() == 1 && !unstated.isEmpty()) {
            limits.add(Stated.byDefault(name + "." + keys.get(0), DEFAULT_SPEED));
        } else if (is("DWB") && !unstated.isEmpty()) {
            warnings.add(
                    type.orElseThrow(),
                    "DWB takes 0 for " + String.join(" and ", unstated)
                            + ", and would not move; give it the robot's top speed, and check 'speed'");
        } else if (unstated.size() == keys.size() && type.isPresent()) {
            warnings.add(
                    type.get(),
                    "the top speed of the controller "
                            + Words.quote(String.valueOf(type.get().text())) + " is not known here; check 'speed'");
        }
        return limits;
    }

    /** A controller of Nav2's reads only its own, whatever an earlier one has left in the file. */
    private List<String> speedKeys() {
        if (is("MPPI")) {
            return List.of("vx_max");
        }
        if (is("PurePursuit")) {
            boolean renamed = driver.find("desired_linear_vel").isEmpty()
                    && driver.find("max_linear_vel").isPresent();
            return List.of(renamed ? "max_linear_vel" : "desired_linear_vel");
        }
        if (is("Graceful")) {
            return List.of("v_linear_max");
        }
        return is("DWB") ? DWB_SPEEDS : TOP_SPEEDS;
    }

    private void warnOfSlowing(RosNode smoother, Warnings warnings) {
        List<Tree> slowing = new ArrayList<>();
        for (RosNode owner : List.of(outer, driver, smoother)) {
            owner.values().forEach((key, value) -> {
                if (SLOWS.matcher(key).matches()
                        && !TOP_SPEEDS.contains(key)
                        && !key.equals("max_velocity")
                        && owner.ifOff(key).isEmpty()) {
                    slowing.add(value);
                }
            });
        }
        warnings.addForAll(
                slowing,
                "the robot drives at its top speed throughout, without ",
                "; for true times, give its mean speed");
        List<String> others = server.names("controller_plugins").stream()
                .filter(other -> !other.equals(name))
                .map(Words::quote)
                .toList();
        if (!others.isEmpty()) {
            warnings.add(
                    server.find("controller_plugins").orElseThrow(),
                    "the speed is that of the controller " + Words.quote(name) + ", not of " + Words.some(others)
                            + "; correct it if another drives to the docks");
        }
        RosNode monitor = robot.node(Nav2Robot.MONITOR);
        List<String> zones = monitor.names("polygons").stream()
                .filter(zone -> monitor.ifOff(zone + ".enabled").isEmpty()
                        && monitor.ifOff("enabled").isEmpty())
                .map(zone -> Words.quote(zone)
                        + monitor.text(zone + ".action_type")
                                .map(action -> " (" + action + ")")
                                .orElse(""))
                .toList();
        if (!zones.isEmpty()) {
            warnings.add(
                    monitor.find("polygons").orElseThrow(),
                    "the collision monitor slows or stops the robot near obstacles, by "
                            + Words.some(zones) + ", which is not modelled; widen 'padding' to a zone that stops it,"
                            + " and check that none keeps it from its charger");
        }
    }

    private boolean is(String word) {
        return type.map(Tree::text).filter(text -> text.contains(word)).isPresent();
    }

    private static Optional<Stated<BigDecimal>> speed(Tree parameter, Tree value, Warnings warnings) {
        Optional<BigDecimal> speed = Decimals.parse(String.valueOf(value.text()))
                .filter(number -> number.compareTo(SLOWEST) >= 0 && number.compareTo(FASTEST) <= 0);
        if (speed.isEmpty()) {
            warnings.add(
                    parameter,
                    parameter.name() + " is " + Words.quote(Objects.requireNonNullElse(value.text(), ""))
                            + ", which is no speed to drive at; check 'speed'");
        }
        return speed.map(known -> Stated.from(parameter, known));
    }

    private static boolean isAboveZero(Tree value) {
        return Decimals.parse(String.valueOf(value.text()))
                .filter(number -> number.signum() > 0)
                .isPresent();
    }
}
