package dev.seedstream.web;

import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** The owners and their secrets. Only digests are kept, and no message ever holds a secret. */
@Component
final class ApiKeys {
    private static final Pattern ENTRY = Pattern.compile("([A-Za-z0-9][A-Za-z0-9._@-]{0,63}):([\\x21-\\x7E]+)");

    private final List<Owner> owners = new ArrayList<>();
    private final List<byte[]> digests = new ArrayList<>();

    ApiKeys(Environment environment) {
        String setting = environment.getProperty("seedstream.api-keys", "");
        for (String entry : setting.isBlank() ? new String[0] : setting.split(",", -1)) {
            Matcher parts = ENTRY.matcher(entry.strip());
            if (!parts.matches() || ownerOf(parts.group(2)).isPresent()) {
                throw new IllegalArgumentException("Entry " + (owners.size() + 1)
                        + " of SEEDSTREAM_API_KEYS must be owner:secret, with a secret of its own and no spaces.");
            }
            owners.add(new Owner(parts.group(1)));
            digests.add(Digests.sha256(parts.group(2)));
        }
    }

    boolean areOn() {
        return !owners.isEmpty();
    }

    /** Compares digests of equal length, and all of them, so the time taken tells nothing about any secret. */
    Optional<Owner> ownerOf(String secret) {
        byte[] digest = Digests.sha256(secret);
        Owner found = null;
        for (int i = 0; i < digests.size(); i++) {
            found = MessageDigest.isEqual(digest, digests.get(i)) ? owners.get(i) : found;
        }
        return Optional.ofNullable(found);
    }
}
