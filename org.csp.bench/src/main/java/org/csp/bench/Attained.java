package org.csp.bench;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.Optional;
import org.csp.formats.io.Decimals;

/**
 * A run's answer and bound, as its result file has them.
 *
 * @param best the objective's value; under 'shorten trips', the average trip
 * @param bound on that
 * @param maximised whether more is better
 */
record Attained(BigDecimal best, BigDecimal bound, boolean maximised) {
    /** Empty for a placement without an answer. */
    static Optional<Attained> in(JsonObject placement) {
        if (placement.has("trips")) {
            JsonObject trips = placement.getAsJsonObject("trips");
            return Optional.of(new Attained(
                    trips.get("average").getAsBigDecimal(), trips.get("bound").getAsBigDecimal(), false));
        }
        if (!placement.has("covered")) {
            return Optional.empty();
        }
        boolean maximised = placement.has("maximize");
        String quantity = maximised ? "covered" : placement.get("minimize").getAsString();
        BigDecimal best = quantity.equals("stations")
                ? BigDecimal.valueOf(placement.getAsJsonArray(quantity).size())
                : placement.get(quantity).getAsBigDecimal();
        return Optional.of(new Attained(best, placement.get("bound").getAsBigDecimal(), maximised));
    }

    boolean hasWorseAnswerThan(Attained other) {
        return best.compareTo(other.best) == (maximised ? -1 : 1);
    }

    boolean hasWorseBoundThan(Attained other) {
        return bound.compareTo(other.bound) == (maximised ? 1 : -1);
    }

    @Override
    public String toString() {
        return Decimals.of(best.doubleValue()) + " / " + Decimals.of(bound.doubleValue());
    }
}
