package dev.seedstream.core.statistic.diehard;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Statistic;
import dev.seedstream.core.statistic.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** How many of 12,000 unit squares can be dropped into a square of side 100 without touching. The moments are Marsaglia's, by simulation. */
public final class ParkingLot extends DiehardProcedure {
    private static final int SIDE = 100;
    private static final int ATTEMPTS = 12_000;
    private static final double MEAN = 3523;
    private static final double SIGMA = 21.9;

    public ParkingLot() {
        super(
                "parking-lot",
                "Counts the cars that park at random in a lot without a crash.",
                "pairs of values that cover the square unevenly",
                count("lots", 50),
                10,
                0);
    }

    @Override
    protected long groupSize(Arguments parameters) {
        return 2 * ATTEMPTS;
    }

    @Override
    protected long fewestGroups(Arguments parameters) {
        return 1;
    }

    @Override
    protected Finding run(Values values, long n, Arguments parameters) {
        List<Statistic> lots = new ArrayList<>();
        for (int lot = 1; lot <= n; lot++) {
            int parked = park(values);
            lots.add(Statistic.normal("lot " + lot, (parked - MEAN) / SIGMA).withDetails(Map.of("parked", parked)));
        }
        return Finding.of(values.consumed(), withOverall(lots));
    }

    /** A unit cell holds at most one car, so only nine cells need a look. The lot has an empty border. */
    private static int park(Values values) {
        int stride = SIDE + 2;
        double[] carX = new double[stride * stride];
        double[] carY = new double[carX.length];
        Arrays.fill(carX, Double.NaN);
        int parked = 0;
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            double x = SIDE * values.next();
            double y = SIDE * values.next();
            int cell = ((int) x + 1) * stride + (int) y + 1;
            boolean crashes = false;
            for (int around = 0; around < 9; around++) {
                int other = cell + (around / 3 - 1) * stride + around % 3 - 1;
                crashes |= Math.max(Math.abs(carX[other] - x), Math.abs(carY[other] - y)) <= 1;
            }
            if (!crashes) {
                carX[cell] = x;
                carY[cell] = y;
                parked++;
            }
        }
        return parked;
    }
}
