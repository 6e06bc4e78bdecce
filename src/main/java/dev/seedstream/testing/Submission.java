package dev.seedstream.testing;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Warning;
import dev.seedstream.core.data.Sample;
import dev.seedstream.sample.Upload;
import dev.seedstream.web.Capacity;
import java.util.List;
import java.util.Map;

/**
 * A sample, checked and ready to be tested, with all that the request said about the test. Closing it frees the upload.
 *
 * @param input how the sample was read, for the result
 * @param warnings about the sample, whatever the test
 * @param tables the room for the distribution that it is tested against
 */
record Submission(
        Sample sample,
        Arguments parameters,
        double alpha,
        Map<String, Object> input,
        List<Warning> warnings,
        Upload upload,
        Capacity.Lease tables)
        implements AutoCloseable {
    @Override
    public void close() {
        tables.close();
        upload.close();
    }
}
