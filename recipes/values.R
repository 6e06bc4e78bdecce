# Reads a stream as CSV, and compares it with R's own numbers. curl creates the stream.
url <- Sys.getenv("SEEDSTREAM_URL", "http://127.0.0.1:8080")
definition <- '{"name": "recipe-r", "algorithm": "mt19937-r", "seed": 42}'
system2("curl", shQuote(c("-sSf", "--json", definition, paste0(url, "/v1/streams"))), stdout = FALSE)

values <- read.csv(paste0(url, "/v1/streams/recipe-r/values?count=1000&format=csv"))$value
set.seed(42)
# R's reader of decimals can be off in the last bit. readBin on format=binary is exact.
stopifnot(isTRUE(all.equal(values, runif(1000), tolerance = 1e-15)))
print(summary(values))
