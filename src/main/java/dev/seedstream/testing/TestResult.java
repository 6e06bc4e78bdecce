package dev.seedstream.testing;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.seedstream.core.statistic.Result;
import java.util.Map;

/** The result of one test, and how its sample was read. */
record TestResult(@JsonUnwrapped Result result, Map<String, Object> input) {}
