package dev.seedstream.core.catalog;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Values that have been checked against their declarations, defaults included. Immutable. */
public final class Arguments {
    private final List<Parameter<?>> declared;
    private final Map<String, Object> values;

    private Arguments(List<Parameter<?>> declared, Map<String, Object> values) {
        this.declared = declared;
        this.values = values;
    }

    /**
     * The one validator: refuses unknown names, missing values and values out of range.
     *
     * @param kind what to call a name in messages, such as "field" or "parameter of normal"
     */
    public static Arguments check(String kind, List<Parameter<?>> declared, Map<String, ?> given) {
        for (String name : given.keySet()) {
            if (!declares(declared, name)) {
                throw new InvalidInputException(
                        name,
                        Names.unknown(
                                kind,
                                name,
                                declared.stream().map(Parameter::name).toList()));
            }
        }
        Map<String, Object> values = new HashMap<>();
        for (Parameter<?> parameter : declared) {
            String name = parameter.name();
            Object fallback = parameter.defaultValue();
            if (given.containsKey(name)) {
                values.put(name, parameter.type().read(name, given.get(name)));
            } else if (fallback != null) {
                values.put(name, fallback);
            } else if (parameter.required()) {
                throw new InvalidInputException(
                        name,
                        "Missing " + kind + ": '" + name + "' must be "
                                + parameter.type().range() + ".");
            }
        }
        return new Arguments(declared, values);
    }

    public static boolean declares(List<Parameter<?>> declared, String name) {
        for (Parameter<?> parameter : declared) {
            if (parameter.name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    /** The value of a parameter that is required or has a default. */
    public <T> T get(Parameter<T> parameter) {
        return requireNonNull(find(parameter), parameter.name());
    }

    public int getInt(Parameter<Long> parameter) {
        return Math.toIntExact(get(parameter));
    }

    public double[] getDoubles(Parameter<List<Double>> parameter) {
        return get(parameter).stream().mapToDouble(Double::doubleValue).toArray();
    }

    @SuppressWarnings("unchecked") // Each value was read by the type of the parameter with its name.
    public <T> @Nullable T find(Parameter<T> parameter) {
        return (T) values.get(parameter.name());
    }

    public <T> T getOr(Parameter<T> parameter, T fallback) {
        T value = find(parameter);
        return value == null ? fallback : value;
    }

    public boolean has(Parameter<?> parameter) {
        return values.containsKey(parameter.name());
    }

    /** These arguments with a default that depends on other input filled in, unless a value was given. */
    public <T> Arguments withDefault(Parameter<T> parameter, T value) {
        Map<String, Object> more = new HashMap<>(values);
        more.putIfAbsent(parameter.name(), value);
        return new Arguments(declared, more);
    }

    /** Every value in force as a plain value, in the declared order. */
    public Map<String, Object> plain() {
        Map<String, Object> plain = new LinkedHashMap<>();
        declared.forEach(parameter -> write(parameter, plain));
        return plain;
    }

    private <T> void write(Parameter<T> parameter, Map<String, Object> plain) {
        T value = find(parameter);
        if (value != null) {
            plain.put(parameter.name(), parameter.type().writer().apply(value));
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Arguments that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }
}
