/** What every route shares: settings, problem details, strict reading of requests, limits, security and OpenAPI. */
@NullMarked
package dev.seedstream.web;

import org.jspecify.annotations.NullMarked;
